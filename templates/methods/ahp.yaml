# The analytic hierarchy process.
sheets:
  method_choice:
    title: Choose a method (AHP)
    purpose: Ranks methods against your criteria, pairwise.
    limits: Ranks preferences only; it validates no method.
    source: Noroozi (2013), chapter 4; consistency after Kariuki (2007), section 5.3
    result: Top priority

help:
  judge: Each judge compares on their own. The judges' weights are averaged, not their matrices.
  score: 1 least important, 2 important, 3 moderately, 4 highly, 5 extremely important. Scoring every item fills in all the pairs.
  pair: How many times more the first counts than the second. 1 equal, 3 moderate, 5 strong, 7 demonstrated, 9 extreme; 1/3 and so on if the second counts more. Overrides the scores.
  preset: The five criteria and six methods that the source compares, on a scale of 1 to 5 either way. Its judgements are not published.

# Kariuki, Table 5-2, for 1 to 10 items. These are not the common 0.58, 0.90, 1.12.
random_index: [0, 0, 0.52, 0.89, 1.11, 1.25, 1.35, 1.40, 1.45, 1.49]
acceptable_ratio: 0.1
advised_items: 7

criteria:
  - {id: accessibility, title: Accessibility}
  - {id: usefulness, title: Usefulness}
  - {id: validity, title: Validity}
  - {id: accuracy, title: Accuracy}
  - {id: resources, title: Resource use}

candidates:
  - {id: slim, title: SLIM}
  - {id: therp, title: THERP}
  - {id: heart, title: HEART}
  - {id: apj, title: Absolute judgement}
  - {id: pc, title: Paired comparisons}
  - {id: phea, title: PHEA}
