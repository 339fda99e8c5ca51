# Illustrative. Once released, what this file says is never changed.
format: 1
scenarios:
  - id: s
    actions:
      - {id: a, text: Send the alarm list, due: 2015-05-01}
    interviews:
      - id: i
        answers:
          - {id: cues, text: By the horn}
          - {id: second, prompt: cues, text: By the lamp, disagrees: true}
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
    measures:
      - {id: drill, title: Drill it, due: 2015-06-01}
