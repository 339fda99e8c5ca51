# Typical steps and cues to start from. Check each one with the crew.
format: 1
title: Drive-off of a dynamically positioned rig
scenarios:
  - id: drive-off
    title: Drive-off while connected to the well
    questions:
      - id: drive-off-or-drift
        text: How do you tell a drive-off from a drift-off, or from a faulty position reference?
        psf: task_complexity
      - id: drive-off-limits
        text: Where do you find the limits for this well, and do the alarm settings match them?
        psf: procedures
      - id: drive-off-regain
        text: Would you try to regain position first? For how long?
        psf: time
      - id: drive-off-stop-controls
        text: How many actions does it take to stop every running thruster?
        psf: hmi
      - id: drive-off-who-disconnects
        text: >-
          Who starts the disconnect, the bridge or the drill floor, and how does the other know?
        psf: teamwork
      - id: drive-off-needless
        text: What would happen to you after a disconnect that proved needless?
        psf: attitudes
      - id: drive-off-drill
        text: When did you last practise a drive-off against the clock?
        psf: experience_training
      - id: drive-off-automatic
        text: Is there an automatic disconnect, and would you wait for it?
    goal: Disconnect from the well before the riser or wellhead is damaged
    plan: Do 1 to 4 in order.
    tasks:
      - id: detect
        title: Detect the loss of position
        plan: Do any of 1.1 to 1.3.
        steps:
          - id: notice-thrust
            title: Notice the thrusters speeding up
            cue: Noise, vibration or rising thrust on the DP screen
          - id: notice-power
            title: Notice the rising power demand
            cue: Load alarm, or standby generators starting
          - id: notice-position-alarm
            title: Notice the position alarm
            cue: The offset passes the warning or alarm limit
      - id: diagnose
        title: Diagnose the drive-off
        plan: Go round 2.1 to 2.3 until sure, then do 2.4.
        steps:
          - id: check-movement
            title: Check the offset, speed and heading
            cue: Position plot on the DP screen
          - id: check-references
            title: Compare the position references
            cue: References that jump, drift or disagree
          - id: check-riser-angle
            title: Check the riser angle
            cue: Riser angle display
          - id: confirm-drive-off
            title: Conclude that the rig is driving off
            cue: The thrust is taking the rig away from the well
      - id: decide
        title: Decide on the response
        plan: Do 3.1, then 3.2 if position cannot be regained in time.
        steps:
          - id: judge-recovery
            title: Judge whether position can be regained
            cue: Speed, and distance left to the limits
          - id: decide-disconnect
            title: Decide to stop the thrust and disconnect
            cue: The well's criteria for disconnecting are met
      - id: act
        title: Stop the rig and disconnect
        plan: Work down from 4.1. If time is short, 4.2 and 4.4 matter most.
        steps:
          - id: set-yellow
            title: Set yellow status
            cue: Position keeping is degraded
          - id: stop-thrusters
            title: Stop the thrusters that are driving the rig
            cue: Decision to stop the thrust
          - id: set-red
            title: Set red status
            cue: Decision to disconnect
          - id: start-disconnect
            title: Start the emergency disconnect
            cue: Red status, or the red limit is reached
          - id: confirm-disconnect
            title: Confirm that the riser is free
            cue: Sequence status, and word from the drill floor
