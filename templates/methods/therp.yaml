# THERP combined with SLIM, as used by Noroozi (2013).
sheets:
  therp:
    title: THERP
    purpose: Procedural work, step by step, with checkers.
    limits: Nuclear handbook data, of which only some values are offered; not for diagnosis.
    source: Noroozi (2013), chapter 6, after Swain and Guttmann (1983), NUREG/CR-1278
    result: HEP

help:
  element: One way to get the task wrong. The task fails if any element does.
  printed: A value that one of our sources prints. Type a word to narrow the list.
  nominal: The handbook's HEP for one person. It takes precedence over a printed value, and that over SLIM.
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

# Table 6.6: whole tasks in the maintenance of a condensate pump, after that study's team and factors. The titles
# are ours. The other printed values are the `library` of human-factors.yaml.
pump_tasks:
  - {item: "1.1", hep: 0.000741, title: "Diagnosing the equipment"}
  - {item: "1.2", hep: 0.00001, title: "Finding the equipment concerned and its tags"}
  - {item: "1.3", hep: 0.001363, title: "Making and recording the first gas test"}
  - {item: "1.4", hep: 0.00225, title: "Classing the fluid in the pump"}
  - {item: "1.5", hep: 0.00939, title: "Choosing how to isolate"}
  - {item: "1.6", hep: 0.002346, title: "Holding the toolbox talk"}
  - {item: "2.1", hep: 0.00209, title: "Checking lines for liquid and pressure"}
  - {item: "2.2", hep: 0.00169, title: "Checking that bleeds and vents are clear"}
  - {item: "2.3", hep: 0.000566, title: "Shutting the isolation valves"}
  - {item: "2.4", hep: 0.000109, title: "Locking and tagging the valves"}
  - {item: "2.5", hep: 0.0013, title: "Letting the pressure out of the lines"}
  - {item: "2.6", hep: 0.000128, title: "Draining the lines"}
  - {item: "2.7", hep: 0.000128, title: "Purging the lines"}
  - {item: "2.8", hep: 0.00762, title: "Testing the isolation for pressure and leaks"}
  - {item: "2.9", hep: 0.000606, title: "Opening every drain"}
  - {item: "2.10", hep: 0.00111, title: "Isolating mechanically, by spades or disconnection"}
  - {item: "2.11", hep: 0.000252, title: "Bringing the lines back to pressure"}
  - {item: "2.12", hep: 0.00166, title: "Isolating, locking and tagging the motor"}
  - {item: "2.13", hep: 0.00727, title: "Proving the motor dead"}
  - {item: "2.14", hep: 0.008022, title: "Retesting the isolation during the job"}
  - {item: "3.1", hep: 0.00169, title: "Checking that lines and equipment are clear"}
  - {item: "3.2", hep: 0.001125, title: "Taking off locks and tags, valves kept shut"}
  - {item: "4.0", hep: 0.00121, title: "Leaving the site and equipment safe"}
  - {item: "5.1", hep: 0.00185, title: "Pressure-testing before the start"}
  - {item: "5.2", hep: 0.00308, title: "Venting air from the lines and pump"}
  - {item: "5.3", hep: 0.000808, title: "Opening up, filling and checking for leaks"}
