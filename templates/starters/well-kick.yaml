# Typical steps and cues to start from. Check each one with the crew.
format: 1
title: Well kick and shut-in
scenarios:
  - id: well-kick
    title: Kick while drilling
    questions:
      - id: kick-smallest-gain
        text: >-
          What is the smallest gain you would notice, and what do heave and crane work do to that?
        psf: hmi
      - id: kick-alarm-limits
        text: Who sets the flow and pit alarms, and when are they widened or silenced?
        psf: hmi
      - id: kick-other-work
        text: What other work can hide a gain, and how do you tell a kick from ballooning?
        psf: task_complexity
      - id: kick-mud-logger
        text: When would the mud logger call you, and who tells you both about a mud transfer?
        psf: teamwork
      - id: kick-flow-check
        text: How long does a flow check take, and when would you shut in without one?
        psf: time
      - id: kick-authority
        text: May the driller shut in, or shear, without asking? How is a false alarm received?
        psf: attitudes
      - id: kick-procedure
        text: >-
          Is the shut-in method posted at the driller's chair, and does it cover this operation?
        psf: procedures
      - id: kick-drills
        text: How often are kick drills run without warning, and how far are they taken?
        psf: experience_training
    goal: Shut in the well before the influx reaches the riser
    plan: Do 1 to 4 in order. Go straight to 4 if the well is clearly flowing.
    tasks:
      - id: detect
        title: Detect signs of a kick
        plan: Do any of 1.1 to 1.4.
        steps:
          - id: notice-flow
            title: Notice more flow from the well
            cue: Return flow rises at a steady pump rate
          - id: notice-pit-gain
            title: Notice a gain in the pits
            cue: Active volume trend or gain alarm
          - id: notice-drilling-change
            title: Notice a change in drilling
            cue: A drilling break, or a change in pump pressure
          - id: take-logger-call
            title: Take the mud logger's warning
            cue: Call about flow, volume or gas
      - id: diagnose
        title: Diagnose the kick
        plan: Do 2.1 and 2.2 together, then 2.3.
        steps:
          - id: rule-out-other-causes
            title: Rule out other causes
            cue: Mud transfers, crane work or rig motion
          - id: flow-check
            title: Make a flow check
            plan: Do 2.2.1 to 2.2.3 in order.
            steps:
              - id: space-out
                title: Stop rotating, lift off bottom and space out
                cue: Any sign of a kick
              - id: stop-pumps
                title: Stop the mud pumps
                cue: Tool joints are clear of the rams
              - id: watch-trip-tank
                title: Line up the trip tank and watch it
                cue: The pumps have stopped
          - id: confirm-kick
            title: Conclude that the well is flowing
            cue: Flow goes on with the pumps off
      - id: decide
        title: Decide to shut in
        plan: Do 3.1, then 3.2.
        steps:
          - id: decide-shut-in
            title: Decide to close the well
            cue: The well is flowing, or doubt remains
          - id: choose-preventer
            title: Choose which preventer to close
            cue: Shut-in procedure, and what is across the BOP
      - id: act
        title: Shut in the well
        plan: Do 4.1 to 4.4 in order. Do 4.5 if it does not seal, 4.6 if the riser flows.
        steps:
          - id: close-preventer
            title: Close the preventer
            cue: Decision to shut in
          - id: line-up-choke
            title: Open the choke line against a closed choke
            cue: The preventer shows closed
          - id: confirm-shut-in
            title: Confirm that the flow has stopped
            cue: Trip tank level, closing volume and pressures
          - id: report-kick
            title: Call the toolpusher; log pressures and gain
            cue: The well is shut in
          - id: close-second-preventer
            title: Close another preventer
            cue: Flow goes on past the first
          - id: divert
            title: Divert the flow from the riser
            cue: The riser flows with the BOP closed
