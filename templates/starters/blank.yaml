format: 1
scenarios:
  - id: scenario
