# Typical steps and cues to start from. Check each one with the crew.
format: 1
title: Gas leak and blowdown
scenarios:
  - id: gas-leak
    title: Gas leak in a process area
    questions:
      - id: leak-automatic
        text: What happens by itself on confirmed gas, and what is left for you to do?
      - id: leak-false-alarms
        text: How often is a gas alarm false, and how do you tell?
        psf: hmi
      - id: leak-alarm-flood
        text: >-
          How many alarms follow a shutdown, and can you still find the gas detectors among them?
        psf: hmi
      - id: leak-field-check
        text: Would you send someone to look before blowing down? How long would that take?
        psf: time
      - id: leak-segment
        text: How do you work out which segment is leaking when an area holds several?
        psf: task_complexity
      - id: leak-blowdown-criteria
        text: Where is it written when to blow down, and in what order?
        psf: procedures
      - id: leak-authority
        text: May you blow down without asking? What was said the last time someone did?
        psf: attitudes
      - id: leak-people-outside
        text: What changes for you if colleagues are working in that area?
        psf: threat_stress
    goal: Isolate the leak and blow down the segment before it escalates
    plan: Do 1 to 4 in order. Return to 2 if the leak spreads.
    tasks:
      - id: detect
        title: Detect the leak
        plan: Do 1.1 or 1.2, whichever comes first.
        steps:
          - id: notice-gas-alarm
            title: Notice the gas alarm
            cue: Alarm tone and a detector lit on the fire and gas display
          - id: take-field-report
            title: Take a report from the field
            cue: Radio call about a noise, smell or cloud
      - id: diagnose
        title: Diagnose the leak
        plan: Do 2.1, then 2.2 to 2.4 in any order, then 2.5.
        steps:
          - id: locate-detectors
            title: Find which detectors are in alarm
            cue: Area overview on the fire and gas display
          - id: judge-spread
            title: Judge the size and spread
            cue: Number of detectors, gas readings and wind
          - id: find-segment
            title: Identify the leaking segment
            cue: Falling pressure or an odd flow in the process trends
          - id: check-automatic-actions
            title: Check what has shut down automatically
            cue: Shutdown status and valve positions
          - id: confirm-leak
            title: Conclude that the leak is real
            cue: Detectors, trends and field reports agree
      - id: decide
        title: Decide on the response
        plan: Do 3.1 to 3.3 in order.
        steps:
          - id: decide-shutdown
            title: Decide what more to shut down
            cue: The leak is confirmed and still being fed
          - id: check-flare
            title: Check that the flare can take the gas
            cue: Flare status and knock-out drum level
          - id: decide-blowdown
            title: Decide what to blow down, and when
            cue: The site's blowdown criteria are met
      - id: act
        title: Isolate and blow down
        plan: Do 4.1 at once, then 4.2 to 4.5 in order. Do 4.6 if a valve fails.
        steps:
          - id: warn-people
            title: Sound the alarm and make an announcement
            cue: The leak is confirmed
          - id: start-shutdown
            title: Start the emergency shutdown
            cue: Decision to shut down, unless already automatic
          - id: confirm-isolation
            title: Confirm valves shut and ignition sources off
            cue: Shutdown has been started
          - id: start-blowdown
            title: Start the blowdown
            cue: The segment is isolated
          - id: confirm-blowdown
            title: Confirm that the pressure is falling
            cue: Blowdown valves show open
          - id: handle-failed-valve
            title: Deal with a valve that has not moved
            cue: Valve fault alarm, or pressure that stays up
