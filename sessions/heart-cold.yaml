# An illustrative study: HEART, the cold extension, the risk matrix and monetary risk.
format: 1
title: Pump maintenance in a cold climate
illustrative: true
limitations: >-
  An illustration, not for use in any decision. The first task and the consequence tree follow
  Noroozi (2013), Tables 7.4 and 7.9. The other tasks, the severities and the measure are made up.
methods:
  tolerable_usd: 5000
scenarios:
  - id: pump
    title: Maintenance of a condensate pump
    events:
      - {id: job-error, title: The job is done wrongly, fault_tree: any-task}
      - id: permit
        title: Work order is wrong
        heart:
          task: E
          why: Routine paperwork.
          conditions:
            - {epc: 2, proportion: 0.01, why: Written at the end of the shift.}
            - {epc: 11, proportion: 0.01, why: Two forms are in use.}
          cold: {assessed: true, why: "Minus 20 °C, wind and icing on deck."}
      - id: isolate
        title: Pump is not fully isolated
        heart:
          task: F
          why: Done by procedure and checked once.
          conditions:
            - {epc: 15, proportion: 0.4, why: A trainee often does it.}
            - {epc: 17, proportion: 0.5, why: The check is made from the paperwork.}
          cold: {assessed: true}
      - id: drain
        title: Lines are not drained
        heart:
          task: F
          why: Done by procedure.
          conditions:
            - {epc: 2, proportion: 0.5, why: Production waits for the pump.}
            - {epc: 13, proportion: 0.3, why: A blocked drain looks like an empty line.}
            - {epc: 23, proportion: 0.6, why: The local gauge sticks.}
          cold: {assessed: true}
      - id: leak-test
        title: Leak test is cut short
        heart:
          task: E
          why: Routine and quick.
          conditions:
            - {epc: 21, proportion: 0.3, why: It is the last step before going indoors.}
          cold:
            assessed: true
            proportions:
              physical: {33: 0.6}
      - id: release
        title: Hydrocarbon is released
        hardware: true
        given: {probability: 0.1, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: ignition
        title: The release ignites
        hardware: true
        given: {probability: 0.1, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: fire-detector
        title: The fire detector fails
        hardware: true
        given: {probability: 0.01, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: sprinkler
        title: The sprinkler fails
        hardware: true
        given: {probability: 0.04, source: "Noroozi (2013), Table 8.7; not plant data"}
    gates:
      - {id: any-task, title: Any task goes wrong, any: [permit, isolate, drain, leak-test]}
    event_tree:
      initiator: The pump is maintained
      frequency: 0.3
      end_states:
        - {id: safe, title: "Safe", acceptable: true}
        - {id: no-release, title: "Error, but no release", acceptable: true}
        - {id: near-miss, title: "Release, no fire"}
        - {id: fire-put-out, title: "Fire, put out"}
        - {id: fire-not-put-out, title: "Fire, sprinkler fails"}
        - {id: fire-undetected, title: "Fire, not detected"}
      success: safe
      branches:
        - event: job-error
          end_state: no-release
          then:
            - event: release
              end_state: near-miss
              then:
                - event: ignition
                  end_state: fire-put-out
                  then:
                    - {event: fire-detector, end_state: fire-undetected}
                    - {event: sprinkler, end_state: fire-not-put-out}
    measures:
      - {id: checker, title: A supervisor checks isolation and draining on site, kind: recover}
    methods:
      severities:
        permit: {severity: low, why: Caught at the toolbox talk.}
        isolate: {severity: critical, why: Condensate escapes when the casing is opened.}
        drain: {severity: high, why: Residual pressure sprays the fitter.}
        leak-test: {severity: medium, why: A small leak at start-up.}
      with_measure:
        checker:
          events:
            isolate:
              heart:
                conditions: [{epc: 17, proportion: 0.1, why: Checked at the valves.}]
            drain:
              heart:
                conditions: [{epc: 13, proportion: 0.1, why: The supervisor rods the drain.}]
      damages:
        safe: {class: 1}
        no-release: {class: 1}
        near-miss: {class: 2}
        fire-put-out: {class: 3}
        fire-not-put-out: {class: 5}
        fire-undetected: {class: 5}
