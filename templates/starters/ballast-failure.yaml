# Typical steps and cues to start from. Check each one with the crew.
format: 1
title: Ballast failure and loss of stability
scenarios:
  - id: ballast-failure
    title: Unintended flow of ballast water
    questions:
      - id: ballast-smallest-list
        text: How large must a list be before you notice it in a seaway?
        psf: hmi
      - id: ballast-valve-state
        text: Does the screen show where a valve really is, or only what was ordered?
        psf: hmi
      - id: ballast-cause
        text: How do you tell a valve fault from hull damage, a shifted load or a bad sensor?
        psf: task_complexity
      - id: ballast-emergency-stop
        text: What do the valves and pumps do on an emergency stop, or if control power is lost?
        psf: experience_training
      - id: ballast-correction
        text: What tells you which tanks to use, and could the wrong choice make things worse?
        psf: procedures
      - id: ballast-local-access
        text: Could someone reach the valves and close them by hand with the rig listing?
        psf: physical_environment
      - id: ballast-help
        text: Who checks your plan, and how soon can they be there at night?
        psf: teamwork
      - id: ballast-danger
        text: At what angle would you begin to fear for the rig?
        psf: threat_stress
    goal: Stop the flow of water and bring the rig back to a safe trim and draught
    plan: Do 1 to 4 in order. Return to 2 if the list keeps growing.
    tasks:
      - id: detect
        title: Detect the change
        plan: Do any of 1.1 to 1.3.
        steps:
          - id: notice-list
            title: Notice a list or trim
            cue: Inclinometers, draught gauges or the feel of the deck
          - id: notice-level
            title: Notice a tank level changing
            cue: Level alarm or trend with no transfer under way
          - id: notice-system-alarm
            title: Notice a bilge, valve or pump alarm
            cue: Alarm on the ballast control system
      - id: diagnose
        title: Diagnose the cause
        plan: Do 2.1 to 2.4 in any order, then 2.5.
        steps:
          - id: rule-out-loads
            title: Rule out loads and weather
            cue: Crane work, bulk transfers, wind and mooring tension
          - id: find-tanks
            title: Find which tanks or spaces are changing
            cue: Level trends and bilge alarms
          - id: check-line-up
            title: Check the valves and pumps
            cue: A state on the mimic that nobody ordered
          - id: verify-locally
            title: Have the readings checked on the spot
            cue: Readings that disagree or look wrong
          - id: identify-path
            title: Conclude where the water is flowing
            cue: Levels, valve states and the list agree
      - id: decide
        title: Decide on the response
        plan: Do 3.1 at once, then 3.2 and 3.3.
        steps:
          - id: decide-isolation
            title: Decide how to stop the flow
            cue: Water is moving without an order
          - id: plan-correction
            title: Work out a safe correction
            cue: Stability calculation and damage control plan
          - id: decide-muster
            title: Decide whether to stop work and muster
            cue: The size of the list and how fast it grows
      - id: act
        title: Stop the flow and right the rig
        plan: Do 4.1 to 4.3 together, then 4.4 and 4.5 in order.
        steps:
          - id: stop-flow
            title: Stop the flow
            plan: Do 4.1.1, then 4.1.2 if a valve stays open.
            steps:
              - id: emergency-stop
                title: Stop the pumps and close the valves
                cue: Decision to isolate
              - id: close-locally
                title: Have the valve closed by hand
                cue: The valve ignores the control system
          - id: secure-openings
            title: Close watertight doors and hatches
            cue: Door status panel
          - id: alert-crew
            title: Alert the person in command and the drill floor
            cue: An unintended list is confirmed
          - id: correct-list
            title: Move ballast to correct the list
            cue: The flow has stopped and the plan is agreed
          - id: confirm-stable
            title: Confirm that the rig is stable
            cue: Angles, draught and levels hold steady
