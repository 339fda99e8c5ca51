# An illustrative study: THERP, with SLIM for an element that the handbook lacks.
format: 1
title: Isolating a pump, assessed by THERP
illustrative: true
limitations: >-
  An illustration, not for use in any decision. The multipliers follow Noroozi (2013), Table 6.5.
  The nominal values are made up and are not taken from the THERP handbook.
scenarios:
  - id: isolation
    title: Isolation of a pump
    events:
      - id: close-valves
        title: An isolation valve is left open
        therp:
          elements:
            - id: omit
              title: A valve on the list is skipped
              nominal: 0.01
              reference: Made up for the example
              people: 3
              dependence: {2: low, 3: high}
              why: A second operator walks the line; the supervisor signs on their word.
              factors:
                - {id: stress, title: Stress, multipliers: {1: 1.05, 2: 1, 3: 1.05}}
                - {id: experience, title: Experience, multipliers: {1: 1.1, 2: 1.05, 3: 1}}
                - {id: training, title: Training, multipliers: {1: 1.05, 2: 1, 3: 1.1}}
            - id: select
              title: The wrong valve is closed
              nominal: 0.003
              reference: Made up for the example
      - id: gas-test
        title: The gas test misses a pocket of gas
        therp:
          elements:
            - id: probe
              title: The probe is held in the wrong place
              slim:
                ratings:
                  training: {agreed: 70, why: Certified testers.}
                  access: {agreed: 50, why: The sump is hard to reach.}
    measures:
      - {id: labels, title: New labels on the isolation valves, kind: prevent}
    methods:
      slim:
        factors:
          - {id: training, title: Training, weight: {agreed: 3}}
          - {id: access, title: Access, weight: {agreed: 2}}
        anchors:
          - {id: poor, sli: 10, hep: 0.2, source: Made up for the example}
          - {id: good, sli: 90, hep: 0.0005, source: Made up for the example}
      with_measure:
        labels:
          events:
            close-valves:
              therp:
                elements: [{id: select, nominal: 0.001, why: Each valve is plainly labelled.}]
