# Constructed: further branches, every kind of gate, a gate too wide for one drawing, and a deviation.
# By hand: any-detector = 1 - 0.9^8 = 0.56953279; voted = 3 x 0.1^2 x 0.9 + 0.1^3 = 0.028.
format: 1
title: Gas leak at Åsgård – Łódź, Győr, Αθήνα, Мурманск
facility: Example platform
scenarios:
  - id: leak
    title: Gas leak by day
    events:
      - {id: alarm, title: No confirmed gas alarm, hardware: true, fault_tree: no-alarm}
      - {id: notice, title: The leak is not noticed in the field, petro_hra: {time: nominal, teamwork: moderate-negative}}
      - {id: isolate, title: The segment is not isolated, given: {probability: 0.05, source: Earlier study}}
      - {id: second, title: The second operator does not step in, given: {probability: 0.1}}
      - {id: deluge, title: Deluge does not start, hardware: true, given: {probability: 0.02}}
      - {id: manual, title: Deluge is not started by hand, given: {probability: 0.1}}
      - {id: muster, title: The module is not cleared, given: {probability: 0.01}}
      - {id: blowdown, title: Blowdown is not started, given: {probability: 0.03}}
      - {id: d1, title: Detector 1 fails, hardware: true, given: &tenth {probability: 0.1}}
      - {id: d2, title: Detector 2 fails, hardware: true, given: *tenth}
      - {id: d3, title: Detector 3 fails, hardware: true, given: *tenth}
      - {id: d4, title: Detector 4 fails, hardware: true, given: *tenth}
      - {id: d5, title: Detector 5 fails, hardware: true, given: *tenth}
      - {id: d6, title: Detector 6 fails, hardware: true, given: *tenth}
      - {id: d7, title: Detector 7 fails, hardware: true, given: *tenth}
      - {id: d8, title: Detector 8 fails, hardware: true, given: *tenth}
    gates:
      - {id: no-alarm, title: The alarm is lost, any: [voted, degraded]}
      - {id: voted, title: Two of the three main detectors fail, at_least: 2, of: [d1, d2, d3]}
      - {id: degraded, title: A fault meets a split vote, all: [any-detector, split, in-service]}
      - {id: any-detector, title: Any detector fails, any: [d1, d2, d3, d4, d5, d6, d7, d8]}
      - {id: split, title: The vote is split, xor: [d4, d5]}
      - {id: in-service, title: Not under test, not: testing}
      - {id: testing, title: Under test, constant: false}
    event_tree:
      initiator: Gas leak
      frequency: 0.1
      end_states:
        - {id: safe, title: Leak contained, severity: negligible}
        - {id: cooled, title: Fire kept under control, severity: minor, acceptable: true}
        - {id: fire, title: Escalating fire, severity: catastrophic}
      success: safe
      branches:
        - {event: alarm, recovery: [{event: notice}], end_state: fire}
        - event: isolate
          recovery: [{event: second, dependence: high, why: They sit at one desk.}]
          end_state: cooled
          then:
            - {event: deluge, recovery: [{event: manual}], end_state: fire}
            - {event: muster, end_state: fire}
        - {event: blowdown, end_state: fire}
  - id: night
    title: Gas leak at night
    derived_from: leak
    events:
      - {id: notice, title: The leak is not noticed in the field, petro_hra: {time: moderate-negative, teamwork: nominal}}
