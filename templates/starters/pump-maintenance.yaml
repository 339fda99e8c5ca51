# A consequence tree rebuilt from Noroozi (2013), Tables 8.7 and 8.8. The frequency, the barrier
# probabilities and the damages are the thesis's: replace them with your own.
# The program appends parts/maintenance-tasks.yaml to the scenario.
format: 1
title: Pump maintenance, with monetary risk
scenarios:
  - id: pump-maintenance
    title: Maintenance of a pump
    events:
      - id: job-error
        title: The job is done wrongly
        fault_tree: any-task
      - {id: remove, title: Error in taking the pump out of service, task: take-out, method: heart}
      - {id: return, title: Error in returning the pump to service, task: put-back, method: heart}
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
      - {id: any-task, title: Any task goes wrong, any: [remove, return]}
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
    methods:
      damages:
        safe: {class: 1}
        no-release: {class: 1}
        near-miss: {class: 2}
        fire-put-out: {class: 3}
        fire-not-put-out: {class: 5}
        fire-undetected: {class: 5}
