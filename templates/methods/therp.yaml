# THERP combined with SLIM, as used by Noroozi (2013).
sheets:
  therp:
    title: THERP
    purpose: Procedural work, step by step, with checkers.
    limits: Nuclear handbook data, which you must look up; not for diagnosis.
    source: Noroozi (2013), chapter 6, after Swain and Guttmann (1983), NUREG/CR-1278
    result: HEP

help:
  element: One way to get the task wrong. The task fails if any element does.
  nominal: The handbook's HEP for one person. Leave it empty to rate the element by SLIM.
  reference: The table and item of NUREG/CR-1278 that the value comes from.
  slim: For an element that the handbook lacks. A typed nominal value takes precedence.
  people: How many people must all miss the error. With none given, one.
  dependence: How far this person's error follows from that of the one before.
  factor: A performance shaping factor, with a multiplier for each person. The source uses 1.00 to 1.15.

# Table 6.7 and section 6.5.2: what a HEP is divided and multiplied by for its bounds.
bounds:
  low_below: 0.001
  high_above: 0.01
  low: [10, 10]
  middle: [3, 3]
  high: [5, 2]
  floor: 0.00005
