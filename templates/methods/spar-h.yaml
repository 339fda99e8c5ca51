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

# The least time available for each level: as a multiple of the time that the part takes, and in minutes.
time_criteria:
  diagnosis:
    barely-adequate: {times: 0.6666}
    nominal: {times: 1}
    extra: {times: 1, over_minutes: 30}
    expansive: {times: 2, over_minutes: 30}
  action:
    barely-adequate: {times: 1}
    nominal: {times: 1}
    extra: {times: 5}
    expansive: {times: 50}

factors:
  - key: time
    title: Available time
    levels:
      - {key: inadequate, diagnosis: certain, action: certain, meaning: It cannot be done in the time there is.}
      - {key: barely-adequate, diagnosis: 10, action: 10, meaning: "Diagnosis: 2/3 of the average time that it takes. Action: about the time that it takes."}
      - {key: nominal, diagnosis: 1, action: 1, meaning: On average there is time enough.}
      - {key: extra, diagnosis: 0.1, action: 0.1, meaning: "Diagnosis: 1 to 2 times what it takes, and over 30 minutes. Action: at least 5 times."}
      - {key: expansive, diagnosis: 0.01, action: 0.01, meaning: "Diagnosis: over twice what it takes, and over 30 minutes; as a rule a day or more. Action: at least 50 times."}
      - &unknown {key: insufficient-information, diagnosis: 1, action: 1, meaning: Too little is known to choose a level.}
  - key: stress
    title: Stress
    levels:
      - {key: extreme, diagnosis: 5, action: 5, meaning: "A sudden, lasting threat to body or standing, under which most people's work gets far worse."}
      - {key: high, diagnosis: 2, action: 2, meaning: "More than usual: many alarms at once, noise, or much at stake."}
      - &nominal {key: nominal, diagnosis: 1, action: 1, meaning: Neither helps nor hinders.}
      - *unknown
  - key: complexity
    title: Complexity
    levels:
      - {key: high, diagnosis: 5, action: 5, meaning: "Very hard: ambiguous, with many things to track at once."}
      - {key: moderate, diagnosis: 2, action: 2, meaning: "Somewhat hard: some ambiguity, or several things to track."}
      - *nominal
      - {key: obvious, diagnosis: 0.1, meaning: "Cues that confirm each other are so plain that trained operators can hardly miss the diagnosis."}
      - *unknown
  - key: experience
    title: Experience/training
    levels:
      - {key: low, diagnosis: 10, action: 3, meaning: "Under 6 months of experience or training, without the knowledge, practice or abnormal cases that the task needs."}
      - {key: nominal, diagnosis: 1, action: 1, meaning: "Over 6 months: able in daily work, and has met abnormal conditions."}
      - {key: high, diagnosis: 0.5, action: 0.5, meaning: "A proven master, with knowledge and practice of many kinds of situation."}
      - *unknown
  - key: procedures
    title: Procedures
    levels:
      - {key: none, diagnosis: 50, action: 50, meaning: The procedure that the task needs is not there.}
      - {key: incomplete, diagnosis: 20, action: 20, meaning: Steps or information that the task needs are missing.}
      - {key: poor, diagnosis: 5, action: 5, meaning: "There is one, but it is hard to use."}
      - *nominal
      - {key: symptom-oriented, diagnosis: 0.5, meaning: "It leads from what is seen to the right response. If it is inaccurate or awkward, rate it negative instead."}
      - *unknown
  - key: ergonomics
    title: Ergonomics/HMI
    levels:
      - {key: missing, diagnosis: 50, action: 50, meaning: "An indication that is needed misleads, or is not to be had from any source."}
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
