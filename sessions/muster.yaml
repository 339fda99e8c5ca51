# An illustrative study: HEPI.
format: 1
title: Muster after a fire and explosion
illustrative: true
limitations: >-
  An illustration, not for use in any decision. The question totals and action 1 replay the Ocean
  Odyssey case in Khan, Amyotte and DiMattia (2006). The other two actions and the levels of the
  risk cells are made up.
methods:
  hepi:
    risk_matrix:
      critical: {A: high, B: high, C: medium}
      high: {A: high, B: medium, C: low}
      medium: {A: medium, B: low, C: low}
      low: {A: low, B: low, C: low}
scenarios:
  - id: muster
    title: Muster of an operator on the process deck
    events:
      - {id: alarm, title: The alarm is not detected, hepi: {action: detect}}
    measures:
      - {id: alarms, title: Improve alarm coverage and drills, kind: improve-psf}
    methods:
      muster:
        person: An operator at work near the fire, by day.
        points:
          initiator: 30
          immediate_risk: 30
          weather: 30
          time: 0
          job: 10
          experience: 30
          familiarity: 10
          job_complexity: 20
          escalation: 0
          whereabouts: 40
          on_board: 30
          training: 0
        actions:
          - id: detect
            number: 1
            title: Detect the alarm
            phase: awareness
            consequence: egress
            severity: high
            measures: Alarms with sound and light everywhere; drills at irregular times.
            improvements: {stress: 30, complexity: 30, training: 60, experience: 20, event: 20, atmospheric: 30}
            severity_after: medium
          - id: route
            number: 9
            title: Choose a route
            phase: egress
            judged:
              stress: {weight: 0.2, rating: 40, optimal: 65}
              complexity: {weight: 0.15, rating: 55}
              training: {weight: 0.2, rating: 70, optimal: 85}
              experience: {weight: 0.15, rating: 70}
              event: {weight: 0.2, rating: 25}
              atmospheric: {weight: 0.1, rating: 55}
            why: Smoke hides the nearer stair.
            consequence: health
            severity: critical
            measures: Drills with one route blocked.
            improvements: {stress: 40, training: 80}
            severity_after: critical
          - id: register
            number: 15
            title: Register at the refuge
            phase: recovery
            judged:
              stress: {weight: 0.25, rating: 55}
              complexity: {weight: 0.1, rating: 85}
              training: {weight: 0.25, rating: 75}
              experience: {weight: 0.2, rating: 75}
              event: {weight: 0.15, rating: 50}
              atmospheric: {weight: 0.05, rating: 80}
            why: A simple step, done indoors.
            consequence: others
            severity: medium
      with_measure:
        alarms:
          events:
            alarm: {hepi: {mitigated: true}}
