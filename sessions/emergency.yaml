# An illustrative study: HEIE.
format: 1
title: Emergency shutdown after a fire
illustrative: true
limitations: >-
  An illustration, not for use in any decision. The tree reproduces Table 9 of Petrillo et al. (2017)
  from inputs that we inferred, as the paper does not list them. The single task and the measure
  are made up.
scenarios:
  - id: fire
    title: Fire, five hours into the shift
    events:
      - id: deluge
        title: The deluge is not released
        heie:
          part: action
          task: B
          why: One step of the emergency procedure.
    measures:
      - {id: overview, title: An overview display for emergencies, kind: improve-psf}
    methods:
      emergency:
        procedure: Diagnose the fire, give five shutdown commands, then verify the plant's state.
        commands: 5
        hours: 5
        levels:
          time: nominal
          stress: {level: high, why: A confirmed fire.}
          complexity: nominal
          information: {level: enough, why: Spread over several screens.}
          scenario: {level: high, why: About 30 people are on site.}
          emergency: {level: medium, why: The fire is in one area.}
        nodes:
          diagnosis:
            task: C
            levels:
              complexity: {level: high, why: Many signals must be combined.}
          command: {task: B}
          slip:
            task: B
            levels:
              complexity: {level: moderate, why: Several valves must be checked.}
          misjudgement:
            task: B
            levels:
              complexity: {level: moderate, why: Pressures fall slowly.}
      with_measure:
        overview:
          emergency:
            levels:
              information: {level: good, why: Everything is on one screen.}
