# Human error in industrial emergencies, from Petrillo et al. (2017).
sheets:
  heie:
    title: HEIE
    purpose: One emergency task, by the hour of the shift.
    limits: Fitted to three points up to 8 hours; never tested against error data.
    source: Petrillo et al. (2017), equations 1 to 9
    result: HEP
  emergency:
    title: HEIE emergency tree
    purpose: The outcomes of an emergency, by criticality.
    limits: Shown on one case, whose published inputs do not give its results.
    source: Petrillo et al. (2017), equations 10 to 33
    result: Criticality index

help:
  part: For a task that is both, the two composite multipliers are added.
  task: The letters are this method's own, not HEART's.
  p: The curve passes through the 5th percentile at 1 hour, and near the median at 4.5 and the 95th percentile at 8.
  hours: Hours into the shift. The curve is lowest at 1 and is calibrated up to 8.
  basis: The curve is the default. The anchors are the task's three percentiles, at exactly 1, 4.5 and 8 hours.
  divisor: For the whole study. The paper prints 100, which makes an all-nominal task 100 times safer than its nominal HEP. Our default is 1.
  extra: A factor of your own, with a multiplier for each column.
  commands: How many commands lie between the diagnosis and the verification. The paper's case has 5.
  after_error: The chance that a command fails once an earlier one has; at least the command's own HEP. Leave it empty if they are independent.
  probability: Replaces the calculation for this node.
  vulnerability: The share of the worst loss that each group of outcomes brings, from 0 to 1.

shape: 1.5
anchor_hours: [1, 4.5, 8]
# Ours: a curve that misses an anchor by more than this factor is flagged.
poor_fit: 2

# Tables 4 to 6: the 5th, 50th and 95th percentiles.
tasks:
  A: {percentiles: [0.14, 0.26, 0.42], meaning: "Change or restore system state, with no procedure"}
  B: {percentiles: [8e-4, 3e-3, 7e-3], meaning: "Change or restore system state, following a procedure"}
  C: {percentiles: [1e-7, 2e-5, 9e-4], meaning: Answer a system command under automated supervision}

# Table 9. For j wrong commands out of n, the default is j / n.
vulnerability: {all_correct: 0.05, verification_fails: 0.1, wrong_diagnosis: 1}

# Tables 2 and 3.
factors:
  - key: time
    title: Available time
    levels:
      - {key: inadequate, action: certain, diagnosis: certain, meaning: It cannot be done in the time there is.}
      - {key: barely-adequate, action: 10, diagnosis: 10, meaning: There is just the time that it takes.}
      - {key: nominal, action: 1, diagnosis: 1, meaning: There is some time to spare.}
      - {key: extra, action: 0.1, diagnosis: 0.1, meaning: More than 5 times what it takes.}
      - {key: expansive, action: 0.01, diagnosis: 0.01, meaning: More than 50 times what it takes.}
  - key: stress
    title: Stress
    levels:
      - {key: extreme, action: 5, diagnosis: 5, meaning: Stress that disrupts most people's work.}
      - {key: high, action: 2, diagnosis: 2, meaning: More stress than usual.}
      - {key: nominal, action: 1, diagnosis: 1, meaning: The usual level.}
  - key: complexity
    title: Task complexity
    levels:
      - {key: high, action: 5, diagnosis: 5, meaning: Very complex.}
      - {key: moderate, action: 2, diagnosis: 2, meaning: "Harder than nominal; the paper calls it low complex."}
      - {key: nominal, action: 1, diagnosis: 1, meaning: Not difficult.}
      - {key: obvious, diagnosis: 0.1, meaning: The diagnosis can hardly be missed. Not for an action.}
  - key: information
    title: Information management
    levels:
      - {key: insufficient, action: 11.9, diagnosis: 14, meaning: The control room's information is too poor to work from.}
      - {key: enough, action: 2.6, diagnosis: 2.6, meaning: The control room's information will do.}
      - {key: good, action: 1, diagnosis: 1, meaning: The control room's information is good and easy to use.}
  - key: scenario
    title: Scenario complexity
    levels:
      - {key: critical, action: 1.6, diagnosis: 3.7, meaning: 50 or more people at the accident site.}
      - {key: high, action: 1.25, diagnosis: 3.5, meaning: 20 to 49 people at the accident site.}
      - {key: normal, action: 1, diagnosis: 1, meaning: Fewer than 20 people at the accident site.}
  - key: emergency
    title: Emergency level
    levels:
      - {key: high, action: 9.4, diagnosis: 9.4, meaning: The situation is very hard to handle.}
      - {key: medium, action: 2.2, diagnosis: 2.2, meaning: The situation is fairly hard to handle.}
      - {key: low, action: 1, diagnosis: 1, meaning: The situation is easy to handle.}
