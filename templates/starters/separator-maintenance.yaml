# A consequence tree rebuilt from Noroozi (2013), Tables 8.7 and 8.8. The frequency, the barrier
# probabilities and the damages are the thesis's: replace them with your own.
# The program appends parts/maintenance-tasks.yaml to the scenario.
format: 1
title: Separator maintenance, with monetary risk
scenarios:
  - id: separator-maintenance
    title: Maintenance of a separator
    events:
      - id: job-error
        title: The job is done wrongly
        fault_tree: any-task
      - {id: remove, title: Error in taking the separator out of service, task: take-out, method: heart}
      - {id: return, title: Error in returning the separator to service, task: put-back, method: heart}
      - id: gauge
        title: The pressure gauge fails
        hardware: true
        given: {probability: 0.04, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: relief
        title: The relief valve fails
        hardware: true
        given: {probability: 0.02, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: release
        title: Hydrocarbon is released
        hardware: true
        given: {probability: 0.1, source: "Noroozi (2013), Table 8.7; not plant data"}
      - id: gas-detector
        title: The hydrocarbon detector fails
        hardware: true
        given: {probability: 0.2, source: "Noroozi (2013), Table 8.7; not plant data"}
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
      - {id: any-task, title: Any task goes wrong, any: [remove, return]}
    event_tree:
      initiator: The separator is maintained
      frequency: 0.5
      end_states:
        - {id: safe, title: "Safe", acceptable: true}
        - {id: contained, title: "Error, pressure relieved", acceptable: true}
        - {id: no-release, title: "Overpressure, no release", acceptable: true}
        - {id: controlled, title: "Release, controlled"}
        - {id: uncontrolled, title: "Release not controlled, no fire"}
        - {id: fire-put-out, title: "Fire, put out"}
        - {id: fire-not-put-out, title: "Fire, sprinkler fails"}
        - {id: fire-undetected, title: "Fire, not detected"}
      success: safe
      branches:
        - event: job-error
          end_state: contained
          then:
            - event: gauge
              end_state: no-release
              then:
                - event: release
                  end_state: controlled
                  then:
                    - event: gas-detector
                      end_state: uncontrolled
                      then:
                        - event: ignition
                          end_state: fire-put-out
                          then:
                            - {event: fire-detector, end_state: fire-undetected}
                            - {event: sprinkler, end_state: fire-not-put-out}
            - event: relief
              end_state: no-release
              then:
                - event: release
                  end_state: controlled
                  then:
                    - event: gas-detector
                      end_state: uncontrolled
                      then:
                        - event: ignition
                          end_state: fire-put-out
                          then:
                            - {event: fire-detector, end_state: fire-undetected}
                            - {event: sprinkler, end_state: fire-not-put-out}
    methods:
      damages:
        safe: {class: 1}
        contained: {class: 1}
        no-release: {class: 1}
        controlled: {class: 2}
        uncontrolled: {class: 3}
        fire-put-out: {class: 4}
        fire-not-put-out: {class: 6}
        fire-undetected: {class: 6}
