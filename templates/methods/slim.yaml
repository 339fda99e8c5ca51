# The success likelihood index method, as used by Noroozi (2013).
sheets:
  slim:
    title: SLIM
    purpose: Similar tasks, rated by judges between known HEPs.
    limits: Only as good as its anchors; not valid for tasks unlike them.
    source: Noroozi (2013), chapters 4 and 8; scale and calibration after Kariuki (2007), section 4.3.3.1
    result: HEP

help:
  panel: Factors, weights, judges and anchors are shared by every SLIM task of this scenario.
  rating: How good this factor is for this task, from 0 (worst) to 100 (best).
  weight: How much this factor matters, on any scale. Weights are divided by their sum.
  rank_score: Ranks the factor when only the top few are kept.
  keep_top: Keeps this many factors, by rank score. Leave it empty to keep them all.
  weights_by_ahp: Takes the weights from each judge's pairwise comparisons.
  judge: An agreed value stands; without one, the mean of the judges does.
  anchor: A task whose index and HEP are both known. Two fix the line; more are fitted by least squares.
  preset_anchors: HEP 0.5 at index 0 and 0.0001 at index 100. This is our reading of a misprint in the source, not data for your tasks.

presets:
  - key: maintenance
    title: maintenance (Table 8.5)
    factors:
      - {id: training, title: Training, weight: {agreed: 0.25}}
      - {id: experience, title: Experience, weight: {agreed: 0.20}}
      - {id: work_memory, title: Work memory, weight: {agreed: 0.15}}
      - {id: stress, title: Stress, weight: {agreed: 0.15}}
      - {id: work_environment, title: Work environment, weight: {agreed: 0.15}}
      - {id: physical_capability, title: Physical capability, weight: {agreed: 0.10}}
  - key: evacuation
    title: evacuation (Table 4.5)
    factors:
      - {id: stress, title: Stress, weight: {agreed: 0.30}}
      - {id: experience, title: Experience, weight: {agreed: 0.20}}
      - {id: training, title: Training, weight: {agreed: 0.15}}
      - {id: distraction, title: Distraction, weight: {agreed: 0.10}}
      - {id: time, title: Time, weight: {agreed: 0.10}}
      - {id: event_factors, title: Event factors, weight: {agreed: 0.15, why: Lost from the source; inferred as what the others leave.}}
  - key: candidates
    title: twelve ranked candidates (Table 8.3)
    keep_top: 6
    factors:
      - {id: training, title: Training, rank_score: 10}
      - {id: experience, title: Experience, rank_score: 9}
      - {id: stress, title: Stress, rank_score: 9}
      - {id: work_memory, title: Work memory, rank_score: 8}
      - {id: physical_capability, title: Physical capability, rank_score: 7}
      - {id: work_environment, title: Work environment, rank_score: 6}
      - {id: equipment_access, title: Equipment access, rank_score: 5}
      - {id: distraction, title: Distraction, rank_score: 5}
      - {id: behaviour, title: Behaviour, rank_score: 4}
      - {id: fatigue, title: Fatigue, rank_score: 2}
      - {id: time_pressure, title: Time pressure, rank_score: 1}
      - {id: task_difficulty, title: Task difficulty, rank_score: 1}

anchors:
  - {id: worst, sli: 0, hep: 0.5, source: "Preset, inferred from Noroozi (2013), section 8.2.1"}
  - {id: best, sli: 100, hep: 0.0001, source: "Preset, inferred from Noroozi (2013), section 8.2.1"}
