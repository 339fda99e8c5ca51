# The human factors audit and HEP adjustment of Kariuki (2007).
sheets:
  human_factors:
    title: Audit-adjusted HEP
    purpose: A handbook HEP, adjusted by the plant audit.
    limits: For slips and lapses only; shown on one case and never tested against error data.
    source: Kariuki (2007), sections 6.4 and 7.3
    result: HEP
  audit:
    title: Plant audit
    purpose: Rates a facility on 30 attributes, for one index.
    limits: The index is not a probability; no published case exists to check its scale.
    source: Kariuki (2007), sections 6.3 and 7.1
    result: Index (%)
  audit_weights:
    title: Audit weights (AHP)
    purpose: Your judges' weights for the audit's attributes.
    limits: Weights are opinions on what causes error, not measured shares.
    source: Kariuki (2007), sections 5.3 and 7.1.2
    result: Largest consistency ratio
  top_event:
    title: Top event by facility
    purpose: Nominal beside audit-adjusted frequency.
    limits: Has no dependence or recovery model of its own.
    source: Kariuki (2007), section 7.3.4
    result: Top event a year

help:
  error: Gives a nominal HEP and an error factor from Table 7-6. Either can be typed over.
  nominal: The HEP of this error in a plant of average quality.
  error_factor: How far the HEP may lie from the nominal one, either way.
  already_shaped: A HEP from Petro-HRA, HEART or SPAR-H already reflects the conditions, which would then count twice.
  bounds: The best audit gives the lower bound and the worst the upper. With none chosen they come from the odds.
  role: An initiating error starts the accident; an enabling one lets it go on. Not used in the arithmetic.
  influence: &influence Grade how much each attribute bears on this error, and keep seven at most, the high ones first. The grade only selects.
  attributes: *influence
  audit: The facility where this scenario is set.
  facility: One audit serves every event of a plant.
  assessor: Several assessors are advised. An agreed level stands; without one their mean does.
  frequency: How often a year the task is done, or the initiating event happens.
  cause: Another branch of the same top event, with its frequency a year.

most_attributes: 7

# Table 7-5, with the gaps between its bands closed. A band holds the indices above its `above`.
bands:
  - {above: 90, title: Excellent}
  - {above: 77.5, title: Above average}
  - {above: 60.5, title: Good/average}
  - {above: 45, title: Below average}
  - {above: 0, title: Poor}

factors:
  A: Organisation
  B: Information
  C: Job design
  D: Human-system interface
  E: Task environment
  F: Workplace design
  G: Operator characteristics

# Table 7-6: nominal HEP and error factor.
library:
  high-stress: [0.3, 3]
  walk-round: [0.5, 3]
  o-ring: [0.07, 5]
  instructions: [0.07, 5]
  linkage: [0.02, 10]
  omission: [0.01, 10]
  gauge: [0.005, 10]
  fitting: [0.005, 10]
  commission: [0.003, 10]
  step-omitted: [0.003, 10]
  valve: [0.0015, 10]
  alarm: [0.0003, 10]

# Global weights of Table 7-4, which add to 1.008, and the levels from poor to excellent.
attributes:
  A1:
    weight: 0.036
    levels:
      - No policy and no stated interest in HF
      - HF understood but nothing written
      - Written policy aimed at compliance only
      - Written policy with targets, shared with staff and contractors
      - As level 4, with periodic review and correction
  A2:
    weight: 0.051
    levels:
      - Safety neglected; near misses ignored
      - Reacts only after incidents; bad news concealed
      - Systems and statistics exist; root causes not pursued
      - Anticipates problems; workforce involved; open communication
      - Self-set high standards; blame-free reporting; safety part of all work
  A3:
    weight: 0.042
    levels:
      - Changes unplanned, unassessed and unannounced
      - Informal; no written procedure or timing plan
      - Written procedure; coarse risk check without workload or scenario study
      - Policy with targets; workload and scenario study; staff take part
      - As level 4, with periodic review and correction
  A4:
    weight: 0.033
    levels:
      - No learning policy
      - Audits held only for compliance
      - Written policy; auditor independence not shown
      - Independent audits feed management review
      - As level 4, with periodic review and correction
  A5:
    weight: 0.047
    levels:
      - No plan for supervision or resources
      - Roles undefined
      - Roles defined; resources patchy; supervisors not vetted or trained
      - Supervisors vetted, trained and resourced; contractors partly covered
      - As level 4, with frequent formal evaluation and full contractor cover
  B1:
    weight: 0.038
    levels:
      - No programme or job training
      - Generic training; nothing written
      - Written programme lacking design and evaluation rules
      - Needs analysis, targets, evaluation and specialist refreshers
      - As level 4, with periodic review and correction
  B2:
    weight: 0.025
    levels:
      - None exist
      - Kept for compliance; confusing
      - Valued and partly usable; no management system
      - Managed, current, clear and at hand
      - As level 4, with regular review and study of non-compliance
  B3:
    weight: 0.038
    levels:
      - No exchange between shifts; management uninformed; unreliable equipment
      - Some exchange, often late; equipment adequate
      - Timely but excessive; handover lacks proper means
      - Relevant content; structured handover; reliable equipment
      - As level 4, with periodic review and correction
  B4:
    weight: 0.019
    levels:
      - Neglected
      - Present for compliance only
      - Valued; no standard or management system
      - Managed, current, legible, unambiguous and durable
      - As level 4, with periodic review and correction
  B5:
    weight: 0.020
    levels:
      - No system
      - Kept for compliance; incomplete and hard to trace
      - Valued; system immature; some gaps
      - Complete, versioned and easy to retrieve
      - As level 4, with periodic review and correction
  C1:
    weight: 0.049
    levels:
      - Needs never analysed
      - Needs partly known and poorly met
      - Needs known and usually met; no system; some shortages
      - Systematic matching; occasional shortfall
      - Needs well defined and always met
  C2:
    weight: 0.051
    levels:
      - Overlong shifts; routine overtime; no meal facilities
      - Frequent overtime; short breaks; no say in rosters
      - Staff help choose shifts; meal facilities; effects not evaluated
      - Effects evaluated; health and incident data shape rosters
      - As level 4, with periodic review and correction
  C3:
    weight: 0.029
    levels:
      - Heavy, repetitive, awkward work; risk unrecognised
      - Partly mechanised for cost reasons; risk unrecognised
      - Worst tasks mechanised; standards not yet applied
      - All tasks assessed; standards followed
      - As level 4, with periodic review and correction
  D1:
    weight: 0.029
    levels:
      - Inconsistent, badly sized, often triggered by accident
      - Usable but inconsistent; accidental operation soon noticed
      - Consistent; accidental operation rare; some go against expectation
      - Consistent, well sized, as expected; no accidental operation
      - As level 4, with periodic review and correction
  D2:
    weight: 0.034
    levels:
      - Too little or too much data; out of view; many false alarms
      - Complete but hard to read; alarm priorities not separated
      - Readable; alarms managed but many are nuisance
      - Very legible; fit the operator's mental model; alarm load optimised
      - As level 4, with periodic review and correction
  D3:
    weight: 0.023
    levels:
      - Illogical layout; poor labels; emergency controls hard to find
      - Labelled; layout partly follows use; process response unclear
      - Mostly logical; some key controls hard to reach
      - Logical and well labelled; response visible; key controls in reach
      - As level 4, with periodic review and correction
  D4:
    weight: 0.027
    levels:
      - Scarce; improvising common; no upkeep
      - Some improvising; hard to find at times; weak upkeep
      - Right types, sometimes too few; no upkeep programme
      - Always available, well stored; upkeep programme
      - As level 4, with periodic review and correction
  D5:
    weight: 0.018
    levels:
      - Hard to reach; poor labels; confusing piping; no upkeep
      - Main items reachable; effect of operation unclear; weak upkeep
      - Generally reachable and labelled; no upkeep programme
      - Well placed and labelled; effect always clear; upkeep programme
      - As level 4, with periodic review and correction
  E1:
    weight: 0.017
    levels:
      - Too dim; much glare and flicker; not adjustable
      - Usually enough; some glare; barely adjustable
      - Adequate; glare rare; adjustable
      - Comfortable and fully adjustable
      - As level 4, with periodic review and correction
  E2:
    weight: 0.017
    levels:
      - Heat or cold often halts work; unsuitable clothing
      - Many breaks needed; barely adjustable
      - Adequate; stoppages rare; suitable clothing
      - Comfortable and fully adjustable
      - As level 4, with periodic review and correction
  E3:
    weight: 0.017
    levels:
      - Above exposure limits; no protection
      - At the limit; protection seldom worn
      - Within limits; local annoyance; protection worn
      - Too low to affect work; protection worn
      - As level 4, with periodic review and correction
  E4:
    weight: 0.016
    levels:
      - Above exposure limits; effects unknown to staff
      - At the limit; uncomfortable; low awareness
      - Within limits; discomfort rare
      - Very low; high awareness
      - As level 4, with periodic review and correction
  E5:
    weight: 0.022
    levels:
      - Bad air can halt work; no ventilation aids
      - Mild discomfort; weak ventilation
      - Discomfort rare; ventilation generally good
      - Comfortable; very good ventilation
      - As level 4, with periodic review and correction
  F1:
    weight: 0.032
    levels:
      - Risk ignored; hazards beside storage; poor escape routes
      - Minimum standards; some separation
      - Risk considered for all work phases; some link analysis
      - Link and task analysis used; hazards separated; enough escape routes
      - As level 4, with periodic review and correction
  F2:
    weight: 0.031
    levels:
      - Cramped and unsuited to users
      - Suits some users; awkward in emergencies
      - Follows guidelines but not plant-wide
      - Standardised plant-wide; gaps identified
      - As level 4, with periodic review and correction
  F3:
    weight: 0.031
    levels:
      - Hazardous site; poor layout, light and noise
      - Safer site; partly arranged; noise still disturbs
      - Arranged around tasks; adjustable light; fairly quiet
      - Safe site; link analysis used; good light, air and references
      - As level 4, with periodic review and correction
  F4:
    weight: 0.036
    levels:
      - Often out of reach; blocked paths; escape ways unmarked
      - Reachable with effort in protective gear; paths mostly clear
      - Easy reach; clear paths; escape ways marked
      - Easy reach even in emergencies; shortest paths clear
      - As level 4, with periodic review and correction
  G1:
    weight: 0.076
    levels:
      - Overloaded; feel unvalued; blame deters reporting
      - Some overload; satisfaction could improve
      - Overload exceptional; work recognised
      - Information load right; motivated; obstacles reported
      - As level 4, with periodic review and correction
  G2:
    weight: 0.038
    levels:
      - Frequent fatigue, illness or substance use
      - Some control effort; not yet policy
      - Breaks and shifts planned; some alcohol cases
      - Fatigue understood and planned for; strict substance control
      - As level 4, with periodic review and correction
  G3:
    weight: 0.066
    levels:
      - Unqualified for assigned tasks
      - Some training; mismatch remains
      - Skills checked before assignment; experienced staff on complex work
      - Matching skills to tasks is policy
      - As level 4, with periodic review and correction
