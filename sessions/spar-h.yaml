# An illustrative study: SPAR-H as a second opinion on Petro-HRA.
format: 1
title: Gas alarm, scored by two methods
illustrative: true
limitations: An illustration, not for use in any decision. The scenario and every level are made up.
scenarios:
  - id: gas-alarm
    title: Confirmed gas in the process area
    events:
      - id: diagnose
        title: The leak is not located
        method: petro_hra
        petro_hra:
          time: {level: moderate-negative, why: Two minutes of margin.}
          threat_stress: nominal
          task_complexity: {level: very-low-negative, why: Several detectors alarm at once.}
          experience_training: nominal
          procedures: nominal
          hmi: nominal
          attitudes: nominal
          teamwork: nominal
          physical_environment: nominal
        spar_h:
          diagnosis:
            time: {level: barely-adequate, why: Two minutes of margin.}
            stress: {level: high, why: Many alarms at once.}
            complexity: {level: moderate, why: Several detectors alarm at once.}
            experience: nominal
            procedures: nominal
            ergonomics: nominal
            fitness: nominal
            work_processes: nominal
      - id: blowdown
        title: Blowdown is not started
        spar_h:
          action:
            time: {level: barely-adequate, why: Little time is left after the diagnosis.}
            stress: {level: high, why: Production will be lost.}
            complexity: {level: moderate, why: Segments must be chosen in order.}
            experience: nominal
            procedures: nominal
            ergonomics: nominal
            fitness: nominal
            work_processes: nominal
    measures:
      - {id: one-button, title: One button starts the blowdown sequence, kind: redesign}
    methods:
      with_measure:
        one-button:
          events:
            blowdown:
              spar_h:
                action:
                  complexity: {level: nominal, why: The sequence is automatic.}
