# An illustrative study: SLIM with two judges, and the choice of method by AHP.
format: 1
title: Valve maintenance, rated by SLIM
illustrative: true
limitations: >-
  An illustration, not for use in any decision. The factors and their weights follow Noroozi (2013),
  Table 8.5. The ratings, anchors and comparisons are made up.
methods:
  method_choice:
    criteria:
      - {id: validity, title: Validity}
      - {id: resources, title: Resource use}
    candidates:
      - {id: slim, title: SLIM}
      - {id: therp, title: THERP}
      - {id: heart, title: HEART}
    judges:
      - id: analyst
        title: Analyst
        comparisons:
          top:
            pairs: {validity: {resources: 3}}
          validity:
            pairs: {slim: {therp: 3, heart: 5}, therp: {heart: 2}}
          resources:
            scores: {slim: 3, therp: 2, heart: 4}
scenarios:
  - id: valve
    title: Overhaul of a shutdown valve
    events:
      - id: lock-and-tag
        title: Valves are not locked and tagged
        slim:
          ratings:
            training: {judges: {supervisor: 75, fitter: 65}, why: Refreshed every two years.}
            experience: {judges: {supervisor: 60, fitter: 60}, why: Half the crew is new.}
            work_memory: {agreed: 40, why: Eleven valves and no checklist.}
            stress: {agreed: 50, why: Done during a short shutdown.}
            work_environment: {judges: {supervisor: 35, fitter: 25}, why: Cramped and poorly lit.}
            physical_capability: {agreed: 80, why: The valves turn easily.}
      - id: return-keys
        title: Lock-out keys are returned too soon
        slim:
          ratings:
            training: {agreed: 70, why: Refreshed every two years.}
            experience: {agreed: 60, why: Half the crew is new.}
            work_memory: {agreed: 75, why: One key box.}
            stress: {agreed: 45, why: Start-up is waiting.}
            work_environment: {agreed: 85, why: Done in the permit office.}
            physical_capability: {agreed: 95, why: No effort is needed.}
    measures:
      - {id: rfid, title: RFID tags and a reader list the valves, kind: prevent}
    methods:
      slim:
        judges:
          - {id: supervisor, title: Maintenance supervisor}
          - {id: fitter, title: Fitter}
        factors:
          - {id: training, title: Training, weight: {agreed: 0.25}}
          - {id: experience, title: Experience, weight: {agreed: 0.2}}
          - {id: work_memory, title: Work memory, weight: {agreed: 0.15}}
          - {id: stress, title: Stress, weight: {agreed: 0.15}}
          - {id: work_environment, title: Work environment, weight: {agreed: 0.15}}
          - {id: physical_capability, title: Physical capability, weight: {agreed: 0.1}}
        anchors:
          - {id: poor, sli: 20, hep: 0.1, source: Made up for the example}
          - {id: middling, sli: 50, hep: 0.02, source: Made up for the example}
          - {id: good, sli: 90, hep: 0.0002, source: Made up for the example}
      with_measure:
        rfid:
          events:
            lock-and-tag:
              slim:
                ratings:
                  work_memory: {agreed: 85, why: The reader lists what is left.}
