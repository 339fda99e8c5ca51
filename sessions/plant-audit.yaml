# An illustrative study: the plant audit feeding a fault tree with an initiating frequency.
format: 1
title: Overfilling a tank, at two facilities
illustrative: true
limitations: >-
  An illustration, not for use in any decision. It follows the case in Kariuki (2007), section 7.3.4,
  which rates nine of the 30 attributes, so both indices are provisional. The grades of influence
  and the measure are made up.
methods:
  audits:
    - id: a
      title: Facility A
      ratings:
        A5: {agreed: fair, why: Table 7-8 of the source.}
        B1: {agreed: average, why: Table 7-8 of the source.}
        B2: {agreed: excellent, why: Table 7-8 of the source.}
        B5: {agreed: excellent, why: Table 7-8 of the source.}
        D2: {agreed: poor, why: Table 7-8 of the source.}
        E1: {agreed: fair, why: Table 7-8 of the source.}
        F4: {agreed: fair, why: Table 7-8 of the source.}
        G1: {agreed: fair, why: Table 7-8 of the source.}
        G3: {agreed: good, why: Table 7-8 of the source.}
    - id: b
      title: Facility B
      ratings:
        A5: {agreed: average, why: Table 7-8 of the source.}
        B1: {agreed: excellent, why: Table 7-8 of the source.}
        B2: {agreed: excellent, why: Table 7-8 of the source.}
        B5: {agreed: excellent, why: Table 7-8 of the source.}
        D2: {agreed: excellent, why: Table 7-8 of the source.}
        E1: {agreed: fair, why: Table 7-8 of the source.}
        F4: {agreed: good, why: Table 7-8 of the source.}
        G1: {agreed: fair, why: Table 7-8 of the source.}
        G3: {agreed: good, why: Table 7-8 of the source.}
scenarios:
  - id: spill
    title: Spill while a truck is unloaded
    events:
      - {id: overfill, title: The tank overflows, fault_tree: both}
      - id: no-room
        title: Too little room is left in the tank
        human_factors:
          error: omission
          role: initiating
          attributes:
            A5: {influence: high}
            B1: {influence: high}
            B2: {influence: high}
            B5: {influence: high}
            D2: {influence: high}
      - id: alarm
        title: The level alarm is ignored
        human_factors:
          error: omission
          role: enabling
          attributes:
            B1: {influence: high}
            D2: {influence: high}
            E1: {influence: high}
            F4: {influence: high}
            G1: {influence: high}
            G3: {influence: high}
    gates:
      - {id: both, title: No room and no response, all: [no-room, alarm]}
    event_tree:
      initiator: A truck is unloaded
      frequency: 300
      branches:
        - event: overfill
    measures:
      - {id: displays, title: Replace the level display and rationalise its alarms, kind: improve-psf}
    methods:
      audit: a
      other_causes:
        - {id: external, title: External event, frequency: 3.0e-5}
        - {id: drain, title: Drain rupture, frequency: 1.0e-4}
        - {id: implosion, title: Implosion, frequency: 2.0e-3}
        - {id: overpressure, title: Overpressure, frequency: 2.0e-5}
      with_measure:
        displays:
          audit:
            D2: {agreed: good, why: "Legible, with few nuisance alarms."}
