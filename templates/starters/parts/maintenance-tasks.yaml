    # The steps of the three maintenance starters, after Noroozi (2013), Tables 5.1 to 5.5. The words and plans are ours.
    tasks:
      - id: take-out
        title: Take the equipment out of service
        plan: Do 1.1 to 1.2 in order.
        steps:
          - id: prepare
            title: Prepare the job
            plan: Do 1.1.1 to 1.1.17 in order.
            steps:
              - {id: prepare-1, title: Write the work order, who: Area authority}
              - {id: prepare-2, title: Ask for a permit to work}
              - {id: prepare-3, title: Diagnose the equipment}
              - {id: prepare-4, title: Find the equipment concerned and its tags}
              - {id: prepare-5, title: Assess the risks of the job}
              - {id: prepare-6, title: Check the order against other work going on}
              - {id: prepare-7, title: Decide and certify the isolations}
              - {id: prepare-8, title: Fetch the keys and certificates, who: Permit coordinator}
              - {id: prepare-9, title: Authorise the job, who: Area authority}
              - {id: prepare-10, title: Assign a lock box and hand out its keys, who: Permit coordinator}
              - {id: prepare-11, title: Make and record the first gas test}
              - {id: prepare-12, title: Class the fluid inside}
              - {id: prepare-13, title: Find the sizes of the lines in and out}
              - {id: prepare-14, title: Choose how to isolate}
              - {id: prepare-15, title: Approve the job, who: Installation manager}
              - {id: prepare-16, title: Hold the toolbox talk, who: Work supervisor}
              - {id: prepare-17, title: Post the permit on the board and at the site}
          - id: isolate
            title: Isolate the equipment
            plan: Do 1.2.1 to 1.2.16 in order.
            steps:
              - {id: isolate-1, title: Check the lines for liquid and pressure}
              - {id: isolate-2, title: Check that bleeds and vents are clear}
              - {id: isolate-3, title: Shut the isolation valves}
              - {id: isolate-4, title: Lock and tag the valves}
              - {id: isolate-5, title: Let the pressure out of the lines}
              - {id: isolate-6, title: Drain the lines}
              - {id: isolate-7, title: Purge the lines}
              - {id: isolate-8, title: Test the isolation for pressure and leaks}
              - {id: isolate-9, title: Open every drain that can be opened}
              - {id: isolate-10, title: "Isolate mechanically, by spades or disconnection"}
              - {id: isolate-11, title: Bring the lines back to pressure}
              - {id: isolate-12, title: "Isolate, lock and tag any motor"}
              - {id: isolate-13, title: Prove any motor dead}
              - {id: isolate-14, title: Confirm the permit again with the supervisors}
              - {id: isolate-15, title: Open the containment}
              - {id: isolate-16, title: Retest the isolation during the job}
      - id: put-back
        title: Return the equipment to service
        plan: Do 2.1 to 2.6 in order.
        steps:
          - id: reconnect
            title: Reconnect the equipment
            plan: Do 2.1.1 to 2.1.3 in order.
            steps:
              - {id: reconnect-1, title: Check that lines and equipment are clear}
              - {id: reconnect-2, title: Take out the spades and join the lines}
              - {id: reconnect-3, title: "Take off locks and tags, with the valves kept shut"}
          - id: leave-safe
            title: Leave the site and equipment safe
            who: Work supervisor
          - id: hand-in
            title: Hand in the keys and certificates
            who: Work supervisor
          - id: make-ready
            title: Make the site ready for service
            who: Permit coordinator
            plan: Do 2.4.1 to 2.4.3 in order.
            steps:
              - {id: make-ready-1, title: Give back the lock-out keys}
              - {id: make-ready-2, title: Hand the site back to the area authority}
              - {id: make-ready-3, title: Record the return to service, who: Supervisors}
          - id: close-permit
            title: Close the permit
            who: Permit coordinator and area authority
          - id: start-up
            title: Open up and start
            plan: Do 2.6.1 to 2.6.4 in order.
            steps:
              - {id: start-up-1, title: Test under pressure}
              - {id: start-up-2, title: Vent the air from the lines and equipment}
              - {id: start-up-3, title: "Open the valves, fill and check for leaks"}
              - {id: start-up-4, title: Start the equipment}
