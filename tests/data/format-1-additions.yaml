# Illustrative. Once released, what this file says is never changed.
format: 1
scenarios:
  - id: s
    runs:
      - id: r
        elapsed: 50 s
        clock_doubted: true
        clock_at_start: 90 s
        marks:
          - {id: m, at: 10 s, timeline_step: t}
          - {id: end, at: 50 s, kind: end}
    timeline:
      steps:
        - {id: t, title: Walk out}
