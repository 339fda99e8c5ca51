# Illustrative. Once released, what this file says is never changed.
format: 1
scenarios:
  - id: s
    actions:
      - {id: a, text: Send the alarm list, due: 2015-05-01}
    interviews:
      - id: i
        answers:
          - {id: cues, text: By the horn, paraphrase: It is heard}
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
    notes:
      - {id: n, text: We mute it, verbatim: true, paraphrase: It is often silenced}
    figures:
      - {id: panel, file: pictures/panel.jpg, caption: The panel}
    discussion: Of the scenario
    conclusions: For the scenario
    measures:
      - {id: drill, title: Drill it, due: 2015-06-01}
    criterion: {probability: 0.01, frequency: 0.0001, source: Company}
    events:
      - id: scored
        petro_hra:
          hmi: {level: nominal, also: [low-positive], cites: ["figure:panel"]}
      - {id: given, given: {probability: 0.003, error_factor: 2.5}}
      - id: by-therp
        therp:
          elements:
            - {id: gauge, printed: gauge}
    methods:
      muster:
        phases:
          egress:
            judged:
              stress: {weight: 0.5, rating: 32.5}
            why: Smoke on the stairs
            consequence: egress
            severity: high
name_places:
  a1b2c3: {is_the_name: "no"}
review:
  approved_inputs: {s/events: a1b2c3}
introduction: Why
discussion: Of the study
conclusions: For the study
abbreviations:
  - {id: cro, term: CRO, meaning: control room operator}
document:
  number: X-1
  revision: B
  issuer: Consultancy
  classification: Open
  distribution: The rig
  prepared_by: Analyst
  prepared: 2018-04-20
  checked_by: Senior analyst
  checked: 2018-04-21
  history:
    - {id: a, revision: A, date: 2018-04-20, description: For review, by: Analyst}
