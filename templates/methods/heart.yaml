# HEART and its cold-climate extension, as used by Noroozi (2013).
sheets:
  heart:
    title: HEART
    purpose: Maintenance and general tasks; also in cold climates.
    limits: Not validated for offshore or Arctic work; proportions are pure judgement.
    source: Noroozi (2013), chapters 5 and 7; task types after Williams (1986), from secondary sources
    result: HEP
  cold:
    title: Cold comparison
    purpose: HEART tasks under four kinds of cold effect.
    limits: Cold HEPs are derived from the normal ones, so the tests prove nothing about cold.
    source: Noroozi (2013), section 7.3.3
    result: Worst series total

help:
  task: Choose the type that is closest to the task as it is really done.
  basis: The nominal value is the usual base. Cold HEPs always start from the 95th percentile.
  cold: Four more HEPs, one for each kind of cold effect. They are alternatives and are never combined.
  assessed: Works out the physical, cognitive, instrumentation and management HEPs.
  governs: The event takes this cold HEP in place of the normal one.
  weather: What was assumed about low temperature, icing, combined weather, sea ice, poor visibility and stress. No formula links these to a proportion.
  hours: The first half hour gives a maximum of 1.1, and each further hour that is begun multiplies it by 1.05.
  people: Each person more than the task needs multiplies the maximum by 1.03.

# The proportion of each cold-tagged condition in Table 7.4.
cold_proportion: 0.05

tasks:
  A: {nominal: 0.55, p5: 0.35, p95: 0.97, meaning: "Wholly unfamiliar, at speed, outcome not understood"}
  B: {nominal: 0.26, p5: 0.14, p95: 0.42, meaning: "Change system state in one try, no procedure or supervision"}
  C: {nominal: 0.16, p5: 0.12, p95: 0.28, meaning: "Complex, needs much understanding and skill"}
  D: {nominal: 0.09, p5: 0.06, p95: 0.13, meaning: "Simple, but rushed or given little attention"}
  E: {nominal: 0.02, p5: 0.007, p95: 0.045, meaning: "Routine, practised, quick, low skill"}
  F: {nominal: 0.003, p5: 0.0008, p95: 0.007, meaning: "Change system state by procedure, some checking"}
  G: {nominal: 0.0004, p5: 0.00008, p95: 0.009, meaning: "Very familiar, frequent, well designed; expert staff, time to correct, no job aids"}
  H:
    nominal: 0.00002
    p5: 0.000006
    p95: 0.0009
    meaning: Answer a system command with accurate automated support
    p95_doubt: the 95th percentile of task type H is unconfirmed; our sources give 0.0009 and 0.00009, and we take the higher
  M: {nominal: 0.03, p5: 0.008, p95: 0.11, meaning: "Fits no other type"}

# Table 7.2. Remedies follow Tables 5.13 and 5.15.
conditions:
  1: {title: "Rare or novel important situation", meaning: "It may matter much, and it is new to them or seldom met.", maximum: 17, remedy: "Review rare events before the job"}
  2: {title: "Too little time to spot and fix errors", maximum: 11, cold: [physical], remedy: "Add redundancy, reschedule, use experienced staff"}
  3: {title: "Weak signal against noise", maximum: 10, cold: [cognitive]}
  4: {title: "Overrides too easy to reach", meaning: "Information or features can be suppressed or overridden too easily.", maximum: 9}
  5: {title: "Spatial or functional information hard to take in", maximum: 8}
  6: {title: "Operator and designer models differ", maximum: 8, cold: [cognitive, management]}
  7: {title: "No clear way to undo", maximum: 8}
  8: {title: "Information overload", meaning: "Above all when several different things are presented at once.", maximum: 6}
  9: {title: "Must unlearn an opposite technique", maximum: 6}
  10: {title: "Knowledge must carry between tasks intact", maximum: 5.5, cold: [cognitive]}
  11: {title: "Ambiguous performance standards", maximum: 5, remedy: "Make the standards clear and keep them current"}
  12: {title: "Perceived risk differs from real risk", maximum: 4}
  13: {title: "Poor system feedback", maximum: 4, cold: [cognitive, instrumentation], remedy: "Improve communication"}
  14: {title: "No prompt confirmation of an action", meaning: "The part of the system being controlled gives no clear, direct and timely sign.", maximum: 3}
  15: {title: "Inexperienced operator", meaning: "Such as someone newly qualified, who is not yet an expert.", maximum: 3, remedy: "Train, give expert support, keep novices off high-risk items"}
  16: {title: "Poor information from procedures or people", maximum: 3, remedy: "Improve communication"}
  17: {title: "Little independent checking", meaning: "The output is hardly checked or tested by anyone else, or not at all.", maximum: 3, cold: [physical, instrumentation, management], remedy: "Have the work reported back and rechecked by a supervisor"}
  18: {title: "Short- and long-term goals conflict", meaning: "What is wanted now goes against what is wanted in the long run.", maximum: 2.5}
  19: {title: "No diverse input to cross-check", maximum: 2.5}
  20: {title: "Education does not fit the task", maximum: 2}
  21: {title: "Incentive to work more dangerously", maximum: 2, cold: [physical, cognitive]}
  22: {title: "Little mental or physical exercise outside the job", maximum: 1.8}
  23: {title: "Unreliable instruments", maximum: 1.6, cold: [instrumentation, management], remedy: "Warn of the instruments' limits"}
  24: {title: "Absolute judgements beyond ability", meaning: "The judgement is beyond the operator's ability or experience.", maximum: 1.6, cold: [cognitive]}
  25: {title: "Unclear roles", maximum: 1.6}
  26: {title: "Progress hard to track", maximum: 1.4}
  27: {title: "Physical limits may be exceeded", maximum: 1.4, cold: [physical]}
  28: {title: "Task feels meaningless", maximum: 1.4}
  29: {title: "High emotional stress", maximum: 1.3}
  30: {title: "Ill health, especially fever", maximum: 1.2, cold: [physical]}
  31: {title: "Low morale", maximum: 1.2, cold: [cognitive, management]}
  32: {title: "Displays and procedures inconsistent", maximum: 1.2}
  33: {title: "Poor or hostile environment", meaning: "Only up to 75 % of the severity that would threaten health or life.", maximum: 1.15, cold: [physical]}
  34: {title: "Long inactivity or monotony", meaning: "Also a highly repetitive cycle of tasks that need little thought.", maximum: 1.1, per_further_hour: 1.05}
  35: {title: "Disrupted sleep cycle", maximum: 1.1, cold: [cognitive, management]}
  36: {title: "Pace set by others", maximum: 1.06}
  37: {title: "Surplus team members", meaning: "People beyond those needed to do the task normally and well.", maximum: 1.03, per_person: true}
  38: {title: "Age, in perceptual tasks", maximum: 1.02}
