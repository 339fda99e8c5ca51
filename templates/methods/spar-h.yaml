# SPAR-H's at-power worksheets. The diagnosis column agrees with the Petro-HRA Guideline, section 20;
# the action column comes from public transcriptions of NUREG/CR-6883.
sheets:
  spar_h:
    title: SPAR-H
    purpose: A second opinion on a control-room diagnosis or action.
    limits: Made for nuclear plants at power, not validated offshore; tables are second-hand.
    source: Gertman et al. (2005), NUREG/CR-6883, through the Petro-HRA Guideline and public transcriptions
    result: HEP

help:
  part: Diagnosis is working out what is happening and what to do; action is doing it. With both, the two HEPs are added.

diagnosis: 0.01
action: 0.001
floor: 0.00001
# With this many multipliers above 1, the adjustment formula replaces the plain product.
adjust_from: 3

factors:
  - key: time
    title: Available time
    levels:
      - {key: inadequate, diagnosis: certain, action: certain, meaning: It cannot be done in the time there is.}
      - {key: barely-adequate, diagnosis: 10, action: 10, meaning: There is only about the time that it takes.}
      - &nominal {key: nominal, diagnosis: 1, action: 1, meaning: Neither helps nor hinders.}
      - {key: extra, diagnosis: 0.1, action: 0.1, meaning: "There is time to spare; for an action, at least 5 times what it takes."}
      - {key: expansive, diagnosis: 0.01, action: 0.01, meaning: "There is far more time than is needed; for an action, at least 50 times."}
      - &unknown {key: insufficient-information, diagnosis: 1, action: 1, meaning: Too little is known to choose a level.}
  - key: stress
    title: Stress
    levels:
      - {key: extreme, diagnosis: 5, action: 5, meaning: "A sudden, lasting threat that disrupts most people's work."}
      - {key: high, diagnosis: 2, action: 2, meaning: "More than usual: many alarms at once, noise, or much at stake."}
      - *nominal
      - *unknown
  - key: complexity
    title: Complexity
    levels:
      - {key: high, diagnosis: 5, action: 5, meaning: "Very hard: ambiguous, with many things to track at once."}
      - {key: moderate, diagnosis: 2, action: 2, meaning: "Somewhat hard: some ambiguity, or several things to track."}
      - *nominal
      - {key: obvious, diagnosis: 0.1, meaning: The cues are so plain that the diagnosis can hardly be missed.}
      - *unknown
  - key: experience
    title: Experience/training
    levels:
      - {key: low, diagnosis: 10, action: 3, meaning: Too little experience or training for this task.}
      - *nominal
      - {key: high, diagnosis: 0.5, action: 0.5, meaning: Long experience and practice of situations like this one.}
      - *unknown
  - key: procedures
    title: Procedures
    levels:
      - {key: none, diagnosis: 50, action: 50, meaning: The procedure that the task needs is not there.}
      - {key: incomplete, diagnosis: 20, action: 20, meaning: Steps or information that the task needs are missing.}
      - {key: poor, diagnosis: 5, action: 5, meaning: "There is one, but it is hard to use."}
      - *nominal
      - {key: symptom-oriented, diagnosis: 0.5, meaning: It leads from what is seen to the right response.}
      - *unknown
  - key: ergonomics
    title: Ergonomics/HMI
    levels:
      - {key: missing, diagnosis: 50, action: 50, meaning: An indication that is needed is missing or misleads.}
      - {key: poor, diagnosis: 10, action: 10, meaning: The design gets in the way of the task.}
      - *nominal
      - {key: good, diagnosis: 0.5, action: 0.5, meaning: The design makes the task easier.}
      - *unknown
  - key: fitness
    title: Fitness for duty
    levels:
      - {key: unfit, diagnosis: certain, action: certain, meaning: The person is unable to do the task.}
      - {key: degraded, diagnosis: 5, action: 5, meaning: "Able, but impaired by fatigue, illness or distraction."}
      - *nominal
      - *unknown
  - key: work_processes
    title: Work processes
    levels:
      - {key: poor, diagnosis: 2, action: 5, meaning: "Planning, handover, supervision or culture hinder the work."}
      - *nominal
      - {key: good, diagnosis: 0.8, action: 0.5, meaning: "Planning, handover, supervision and culture help the work."}
      - *unknown
