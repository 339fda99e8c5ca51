# An illustrative study, retold from §10 of The Petro-HRA Guideline, IFE/HR/E-2017/001.
# `limitations` says which parts are published and which are made up.
format: 1
title: Drive-off of a semi-submersible rig
facility: Example rig
client: Example drilling contractor
date: 2018-04-17
analysts: Analyst 1, Analyst 2
guideline: The Petro-HRA Guideline, IFE/HR/E-2017/001 (2017)
illustrative: true
document:
  number: EXAMPLE-HRA-001
  revision: B
  issuer: Example consultancy
  classification: Open
  distribution: The rig manager and the QRA team
  prepared: 2018-04-20
  history:
    - {id: a, revision: A, date: 2018-04-20, description: For review, by: Analyst 1}
    - {id: b, revision: B, date: 2018-04-28, description: Time counted once; issued for use, by: Analyst 1}
introduction: >-
  The rig's QRA credits the DP operator with a manual disconnect in a drive-off, but its figure for
  that was never examined. This study gives one that is, and looks for ways to lower it.
scope: >-
  The response of the DP operator to a fast drive-off in shallow water, from the fault to the
  start of the disconnect. The causes of the fault, equipment failures and the work of the drill
  floor are left out.
limitations: >-
  An illustration, not for use in any decision. The scenario, task steps, likely times, five HEPs,
  levels for the diagnosis and measures follow §10 of the guideline, which calls its own
  probabilities fictional, and the errors are adapted from it. The levels for the other four
  events are ours, chosen to give the published HEPs. Also ours, and made up for this example, are
  all interviews, notes, observations, checklists, timed runs, time ranges, times available, the
  frequency, severities, screening and impact answers, operators' estimates, doubts, what-if scores,
  the criterion, the conclusions and the review. No real person said or approved any of it.
uncertainties: >-
  The margin of time is a few seconds, and the runs held no surprise. The DPOs expect to hear the
  thrusters at 5 s, while the drive-off evaluation reaches that thrust 7 to 8 s later, which would
  use up the margin of the slowest run. 5 s to decide and 10 s to stop the thrusters may both be
  optimistic.
data_collection: >-
  Three opening meetings and a document review, then a two-day workshop with four DPOs and their
  supervisor. It held two interviews from the prompt sheet, a walk-through and three timed runs.
  The DPOs came from both crews and range from new to very experienced. The analysts took notes;
  nothing was recorded.
data_analysis: >-
  Notes and answers were sorted by PSF and task step. Errors were found with SHERPA and screened
  on consequence and recovery. The two analysts scored each event together, then went through all
  five for double counting.
departures: >-
  None from the method. The case study sets red status before the thruster stop in its timeline
  and after it in its task analysis; this study follows the timeline.
conclusions: >-
  One operator with one minute and no drill fails about one time in four, mostly by recognising the
  drive-off too late. A single thruster stop, simulator training and a one-page procedure would
  together remove most of that, but would still not meet the criterion. The automatic EDS must
  therefore stay armed.
abbreviations:
  - {id: bop, term: BOP, meaning: blowout preventer}
  - {id: dp, term: DP, meaning: dynamic positioning}
  - {id: dpo, term: DPO, meaning: dynamic positioning operator}
  - {id: eds, term: EDS, meaning: emergency disconnect sequence}
  - {id: wsoc, term: WSOC, meaning: well-specific operating criteria}
participants:
  - id: dpo-a
    role: Senior DP operator
    alias: DPO A
    experience: 12 years on DP rigs
    may_quote: true
  - id: dpo-b
    role: Senior DP operator
    alias: DPO B
    experience: 8 years on DP rigs
    may_quote: true
  - id: dpo-c
    role: DP operator
    alias: DPO C
    experience: 4 years on DP rigs
    may_quote: true
  - id: dpo-d
    role: DP operator
    alias: DPO D
    experience: 1 year on DP rigs
    may_quote: true
  - id: supervisor
    role: Marine supervisor
    alias: Supervisor
    experience: 15 years at sea
    may_quote: true
documents:
  - id: guideline
    title: The Petro-HRA Guideline
    reference: Bye et al., IFE/HR/E-2017/001, §10
    findings: The case study that this example retells.
  - id: qra
    title: QRA report
    reference: Example document 1
    findings: Models the manual disconnect, but not the thruster stop.
  - id: dp-manual
    title: DP manual
    reference: Example document 2
    findings: Gives the response in one line, and makes the DPO the main barrier.
  - id: wsoc
    title: Well-specific operating criteria (WSOC)
    reference: Example document 3
    findings: Sets the offset limits. Its alarm settings are not those that the DPOs report.
  - id: drive-off-evaluation
    title: Drive-off evaluation
    reference: Example document 4
    findings: Assumes calm weather and six thrusters, and allows 30 s to diagnose and decide.
review:
  reviewer: Senior HRA analyst (illustrative)
  date: 2018-04-24
  comments: >-
    The order of the HEPs is credible and agrees with the DPOs' own. The total is high, as it
    should be for one person with one minute and no drill.
  changes: >-
    Time had been scored on both the thruster stop and the disconnect. It is now counted once, on
    the disconnect.
  approver: Rig manager (illustrative)
  approved: 2018-04-28
  approved_results: "drive-off: 0.257"
  approved_inputs:
    drive-off/assumptions: f8bfffe3e47c97fd2
    drive-off/conclusions: f07cc7607b4949e25
    drive-off/criterion: ffee6a7d04fb01002
    drive-off/definition: ffb8dba7b5a3081cd
    drive-off/event_tree: fdaab44bc5b5e3302
    drive-off/events: f5693541b2413ae60
    drive-off/events_and_their_reasons: fdeaaa1b6be011b79
    drive-off/id: f65b30af7dcde1aab
    drive-off/measures: f350ba6f7c0185521
    drive-off/runs: fb67b867052ac2ef2
    drive-off/tasks: f36e0e1b3d72d30a8
    drive-off/timeline: f0ea8f6c7a26a2565
    drive-off/wording_of_assumptions: f362b1a62c9bff5c3
    study/approver: febec8ce6794bf65f
    study/conclusions: f9720e8279d066a2a
    study/format: faf63ac4c86019afc
    study/illustrative: f5b5c98ef514dbfa5
    study/merge_conflicts: f09612b07b5ecb5a5
scenarios:
  - id: drive-off
    title: Fast drive-off in shallow water
    summary: >-
      A fault in the dynamic positioning (DP) system sends six thrusters to full power while the
      rig is connected to an open well. Working alone and from memory, the DP operator (DPO) has a
      minute to recognise it, stop the thrusters and start the emergency disconnect sequence
      (EDS). Each step is simple; the difficulty is being sure soon enough.
    qra_context: >-
      The QRA event tree for drive-off has one operator action, the manual disconnect. This study
      adds stopping the thrusters, and its total replaces the probability on that branch. The
      automatic EDS is modelled in the QRA, not here.
    criterion:
      frequency: 0.0001
      source: Taken for this example, and applied to any failure
    success: >-
      The DPO stops all six running thrusters and then starts the EDS by hand, within 60 s of the
      fault.
    failure: >-
      Any thruster is left running, or the EDS is started late or not by hand at all. It counts as
      failure even if the automatic EDS then saves the well.
    meeting:
      scenario: >-
        Drive-off while connected in shallow water. It is rare, but can wreck the wellhead and
        release hydrocarbons.
      sequence: >-
        The thrusters run up, the rig gathers speed, and the riser reaches its angle limit unless
        it is released first.
      facility-state: >-
        Drilling in open reservoir in calm weather, on six of eight thrusters, with the automatic
        EDS armed.
      action-points: >-
        The QRA asks only for the manual disconnect. The meeting found that the thrusters must be
        stopped before it.
      operator-role: >-
        The duty DPO sits at the DP desk in the marine control room and handles the whole response
        there.
      critical-tasks: >-
        Recognising the drive-off, stopping the thrusters and starting the EDS. All depend on an
        early diagnosis.
      cues: >-
        Thruster noise, thrust warning at 60 %, thrust alarm at 80 %, position warning at 3 m and
        alarm at 5 m, and standby generators starting.
      time-available: >-
        About a minute. The figure was kept from the DPOs until they had given their own
        estimates.
      resources: >-
        The DP screen, thruster stop buttons, alert switch and EDS panel. No permission is needed.
      decisions: One, about 30 s in, on whether to give up the position and disconnect.
      experience: Some DPOs have seen a loss of position, but not a fast drive-off.
      training: General DP training is good. Nothing in it deals with a drive-off in particular.
      recovery: >-
        A missed cue is followed by others, and a missed thruster shows on the panel. Lost time
        cannot be won back.
      known-problems: >-
        Each thruster has its own stop button. The alarm settings in use differ from the
        well-specific operating criteria (WSOC).
    description:
      location:
        description: >-
          A well on the Norwegian shelf. The response takes place in the marine control room.
      environment:
        description: 294 m of water, calm weather and no other vessel close by.
        comments: >-
          Depths up to 320 m count as shallow, where a small offset gives a large riser angle.
      mode:
        description: >-
          Ordinary drilling with the reservoir open. The EDS is in mode 2, which shears casing.
      barriers:
        description: >-
          The EDS shuts in the well and parts the lower marine riser package from the blowout
          preventer (BOP) in 30 s. It starts from two buttons on the DP console, or automatically
          at the red limit.
        comments: >-
          The DPO is the main barrier and the automatic EDS a backup. With the thrusters still
          driving, even that may come too late.
        actions: Compare the alarm settings with the WSOC (done).
      roles:
        description: >-
          The duty DPO stays at the desk. A second DPO does other marine work nearby, and the
          engine room operator sits in the same room.
        comments: No help from the second DPO is credited.
        actions: Ask whether sharing the actions is written down or practised (done).
      initiating-event:
        description: >-
          A DP fault takes six thrusters from rest to full thrust, all pushing the rig ahead.
        comments: The kind of fault is left open, as the response is much the same for all.
      intermediate-events:
        description: >-
          The rig gathers speed and the alarms come in. The DPO diagnoses, decides, sets red
          status, stops the thrusters and starts the EDS.
        comments: Once the thrusters stop, the rig drifts on more slowly.
      end:
        description: >-
          The riser comes free below an angle of 8 degrees, or it does not and the wellhead, BOP
          or moon pool area may be damaged.
        comments: The 8 degree limit is cautious; the physical limit is 12.
      duration:
        description: Thrusters stopped at 43 s, EDS started at 45 s, riser free at 75 s.
        comments: These are the likely times from the timeline.
      deviations:
        description: A slow drive-off, in which the rig creeps away over as much as several hours.
        comments: Raised by the DPOs and screened out.
    assumptions:
      - id: six-thrusters
        text: No more than six thrusters are running.
        basis: >-
          The calm-weather set-up in the DP manual and the drive-off evaluation. With more, the
          automatic EDS would act before the DPO.
        status: confirmed
      - id: one-operator
        text: One DPO does everything.
        basis: >-
          Sharing the actions is neither written down nor practised; confirmed by the supervisor.
        status: confirmed
      - id: references-sound
        text: The position shown on the DP screen is correct.
        basis: Agreed with the QRA analyst, who treats false position data as a separate event.
        status: confirmed
      - id: auto-eds-armed
        text: The automatic EDS is armed.
        basis: It always is in shallow water; confirmed by the DPOs.
        status: confirmed
      - id: thrusters-audible
        text: The DPO can hear the thrusters speed up.
        basis: All four DPOs say so for calm weather.
        status: confirmed
    actions:
      - id: check-alarm-settings
        text: Compare the alarm settings in use with the WSOC.
        owner: Marine supervisor
        outcome: >-
          They differ. The study uses the settings in use, and the difference was reported to the
          rig.
        done: true
      - id: check-task-sharing
        text: Find out whether the two DPOs are meant to share the actions.
        owner: Analyst 1
        outcome: They are not. The timeline was redone for one DPO.
        done: true
    deviations:
      - id: slow-drive-off
        title: Slow drive-off
        guideword: speed
        description: >-
          A small error in thrust moves the rig off station over minutes or hours. The DPO would
          try to regain position, not disconnect.
        characteristics: [slow-change, small-change]
        screening:
          error-forcing:
            answer: "no"
            note: The early signs are faint, but there is time to check them and to get help.
          low-recovery:
            answer: "no"
            note: The position warning and alarm both come long before the red limit.
          likely-enough:
            answer: "yes"
            note: The DPOs think it more common than the fast case.
          similar:
            answer: "no"
            note: The goal and the actions differ from the fast case.
        decision: screened-out
        reason: Time and repeated alarms make recovery likely, so the fast drive-off bounds it.
    questions:
      - id: stop-controls
        text: How many actions does it take to stop every running thruster?
        psf: hmi
      - id: disconnect-controls
        text: How do you start the disconnect, and how do you know that it has begun?
        psf: hmi
      - id: needless-disconnect
        text: What would happen to you after a disconnect that proved needless?
        psf: attitudes
    interviews:
      - id: dpos
        title: Group interview with the DPOs
        started: "2018-04-15T10:00:00+02:00"
        participants: [dpo-a, dpo-b, dpo-c, dpo-d]
        answers:
          - id: task-detect
            question: >-
              How would you first know that this was happening? Which alarms or other signs would
              you expect?
            text: >-
              You hear the thrusters before anything alarms. Then you look at the thrust bars,
              which are always up.
            speaker: dpo-a
            at: "2018-04-15T10:02:00+02:00"
          - id: task-diagnose
            question: How would you start working out what is wrong?
            text: Offset, speed and riser angle, round and round until the trend is plain.
            speaker: dpo-b
            at: "2018-04-15T10:06:00+02:00"
          - id: task-decide
            question: How would you choose your next move, and the moment for it?
            text: >-
              Mostly on the offset. If it is growing and the thrust is pushing the same way, we
              have to go.
            speaker: dpo-a
            at: "2018-04-15T10:10:00+02:00"
          - id: task-critical
            question: Which steps matter most, and why?
            text: >-
              Stopping the thrusters. Otherwise the rig is still speeding up while the EDS runs.
            speaker: dpo-c
            at: "2018-04-15T10:14:00+02:00"
          - id: errors-go-wrong
            question: >-
              What could go wrong, or stop you doing what is needed to get it under control?
            text: Taking it for a jump in a position reference and waiting for it to settle.
            speaker: dpo-b
            at: "2018-04-15T10:18:00+02:00"
          - id: errors-novice
            question: How might it go for someone newer, or who knows less than you?
            text: I might try the joystick first, or go for the EDS and forget the thrusters.
            speaker: dpo-d
            at: "2018-04-15T10:22:00+02:00"
          - id: time-required
            question: How long does each action take, and how long all together?
            psf: time
            text: Twenty seconds to be sure, ten for the thrusters, a few for the rest.
            speaker: dpo-c
            at: "2018-04-15T10:26:00+02:00"
          - id: time-pressure
            question: Would you have to hurry?
            psf: time
            text: >-
              Not while you are looking. It hits you at the end, with the red circle coming up.
            speaker: dpo-a
            at: "2018-04-15T10:30:00+02:00"
          - id: stress-danger
            question: Would you or anyone else on the facility be likely to be in danger?
            psf: threat_stress
            text: >-
              Not us in the control room. There could be people by the moon pool, and you think of
              them when you make the call.
            speaker: dpo-b
            at: "2018-04-15T10:34:00+02:00"
          - id: stress-reputation
            question: >-
              If you got it wrong, would it be likely to hurt your name, your standing at work or
              how you see yourself?
            psf: threat_stress
            text: >-
              Yes. Shear the pipe for nothing and the whole fleet knows. Once it is decided, you
              just do it.
            speaker: dpo-d
            at: "2018-04-15T10:38:00+02:00"
          - id: complexity-steps
            question: How many steps are there, and do they follow a clear and sensible order?
            psf: task_complexity
            text: Only a handful, and always in the same order.
            speaker: dpo-c
            at: "2018-04-15T10:42:00+02:00"
          - id: training-frequency
            question: How often do you train on this kind of event?
            psf: experience_training
            text: >-
              We talk over losing position now and then, but I have never had a drive-off as an
              exercise.
            speaker: dpo-a
            at: "2018-04-15T10:46:00+02:00"
          - id: procedures-exist
            question: >-
              Does an official written procedure cover this, and would you normally use it?
            psf: procedures
            text: >-
              One line in the DP manual says what to do, and we all know it. How to recognise a
              drive-off is another matter.
            speaker: dpo-b
            at: "2018-04-15T10:50:00+02:00"
          - id: procedures-access
            question: Can you get hold of it quickly, and is it easy to use?
            psf: procedures
            text: The criteria are in three manuals, worded differently in each.
            speaker: dpo-a
            at: "2018-04-15T10:54:00+02:00"
          - id: hmi-key
            question: >-
              Which screens and panels matter most here? Are they easy to reach and to use?
            psf: hmi
            text: >-
              The main DP screen. Offset, speed and riser angle are side by side, right in front
              of you.
            speaker: dpo-c
            at: "2018-04-15T10:58:00+02:00"
          - id: stop-controls
            question: How many actions does it take to stop every running thruster?
            psf: hmi
            text: >-
              Six presses, on eight buttons that look alike. You have to look up at the screen to
              see which are running.
            speaker: dpo-d
            at: "2018-04-15T11:02:00+02:00"
          - id: disconnect-controls
            question: How do you start the disconnect, and how do you know that it has begun?
            psf: hmi
            text: >-
              Hold enable and press EDS until it lights. They sit by themselves under the alert
              switch.
            speaker: dpo-b
            at: "2018-04-15T11:06:00+02:00"
          - id: teamwork-division
            question: Is the work split between people? Who answers for which part?
            psf: teamwork
            text: I would shout for the other DPO, but we have never agreed who does what.
            speaker: dpo-a
            at: "2018-04-15T11:10:00+02:00"
          - id: environment-weather
            question: "For outdoor work: could some kinds of weather make it harder?"
            psf: physical_environment
            deferred: skipped
          - id: environment-indoors
            question: "For indoor work: is it warm enough and light enough to do the job?"
            psf: physical_environment
            text: No complaints. It is quiet, and the light is good.
            speaker: dpo-c
            at: "2018-04-15T11:18:00+02:00"
      - id: supervisor
        title: Interview with the marine supervisor
        started: "2018-04-16T09:00:00+02:00"
        participants: [supervisor]
        answers:
          - id: training-crew
            question: >-
              What mix of old hands and newcomers does a usual crew have, inside and outside?
            psf: experience_training
            text: All hold full DP certificates, and we pair a newer DPO with an experienced one.
            speaker: supervisor
            at: "2018-04-16T09:02:00+02:00"
          - id: training-realism
            question: >-
              Does the training go through the actual steps, and how close is it to the real
              thing?
            psf: experience_training
            text: >-
              The courses cover watchkeeping, alarms and the emergency controls hands-on. They do
              not cover judging when to disconnect.
            speaker: supervisor
            at: "2018-04-16T09:06:00+02:00"
          - id: procedures-updates
            question: Is it revised regularly?
            psf: procedures
            text: >-
              The WSOC is new for each well. The manuals are revised separately, so they drift
              apart.
            speaker: supervisor
            at: "2018-04-16T09:10:00+02:00"
          - id: attitudes-written-rule
            question: >-
              Is there an official written rule for when you are unsure, such as to shut down?
            psf: attitudes
            text: >-
              The standing orders say to stop any thruster you doubt, without asking. We repeat it
              at every crew change, and have thanked people for doing it.
            speaker: supervisor
            at: "2018-04-16T09:14:00+02:00"
          - id: needless-disconnect
            question: What would happen to you after a disconnect that proved needless?
            psf: attitudes
            text: >-
              It is the DPO's call and we would stand by it. There would be an investigation,
              given the cost.
            speaker: supervisor
            at: "2018-04-16T09:18:00+02:00"
          - id: teamwork-roles
            question: Does everyone involved have the same clear idea of who answers for what?
            psf: teamwork
            text: The duty DPO owns the event. Nothing is laid down for the second DPO.
            speaker: supervisor
            at: "2018-04-16T09:22:00+02:00"
    notes:
      - id: many-cues
        at: "2018-04-15T13:05:00+02:00"
        place: Walk-through
        text: >-
          Five separate cues in the first half minute, but the first two warnings on screen are
          silent. @[see-thrust] @[see-position-alarm] #hmi
      - id: one-screen
        at: "2018-04-15T13:12:00+02:00"
        place: Walk-through
        text: >-
          All three readings are on the page that is always open, with trends and the limits drawn
          in. @[diagnose] #hmi
      - id: three-manuals
        at: "2018-04-15T13:18:00+02:00"
        speaker: dpo-a
        place: Walk-through
        text: "Nobody opens three manuals with the rig moving. @[confirm-drive-off] #procedures"
        verbatim: true
      - id: different-thresholds
        at: "2018-04-15T13:22:00+02:00"
        place: Walk-through
        text: >-
          Asked separately, the DPOs named the same readings but differed on how long to watch
          them. @[confirm-drive-off] #training
      - id: big-call
        at: "2018-04-15T13:30:00+02:00"
        speaker: dpo-d
        place: Walk-through
        text: "It is the biggest call I could ever make in this job. @[decide-disconnect] #stress"
        verbatim: true
      - id: stop-buttons
        at: "2018-04-15T13:41:00+02:00"
        place: Walk-through
        text: >-
          The stop buttons are in number order, not laid out like the hull, and do not show which
          thrusters are running. @[press-stops] #hmi
      - id: quick-to-stop
        at: "2018-04-15T13:45:00+02:00"
        speaker: dpo-b
        place: Walk-through
        text: >-
          Has stopped a suspect thruster twice without asking, and was backed both times.
          @[stop-thrusters] #attitudes
      - id: eds-panel
        at: "2018-04-15T13:52:00+02:00"
        place: Walk-through
        text: >-
          Every DPO found the EDS buttons without looking. One hand slipping cannot set them off.
          @[press-eds] #hmi
      - id: thin-margin
        at: "2018-04-16T11:20:00+02:00"
        place: Timeline
        text: >-
          The slowest run ended at 53 s, which leaves 7 s. Any delay earlier on lands on the last
          action. @[press-eds] #time
      - id: alone
        at: "2018-04-16T11:35:00+02:00"
        place: Timeline
        text: >-
          Runs were made with one DPO, as sharing the actions is not practised. @[act] #teamwork
    observations:
      understanding: >-
        All four gave the same actions at once. They were less sure how long to watch before
        acting.
      controls: >-
        Everything is within reach of the DP chair, with no change of page. Stopping the thrusters
        is the slow part.
      documentation: >-
        None was opened. The response is one line in the DP manual; the criteria are spread over
        several documents.
      decision-making: >-
        The duty DPO decides alone, and knows it. The offset is the deciding reading.
      training: Sound general DP training and some desktop discussion, but no drive-off drill.
      workplace: Quiet, well lit and in good repair, with no maintenance tags or home-made labels.
      teamwork: >-
        Easy, direct talk with the engine room operator. No agreed part for the second DPO.
      difficulties: >-
        Being sure early enough, and finding the six running thrusters among eight buttons.
    aids:
      usability:
        - id: usability-dpo-a
          participant: dpo-a
          answers:
            use-often: strongly-agree
            too-complex: strongly-disagree
            easy: agree
            need-support: strongly-disagree
            integrated: agree
            inconsistent: disagree
            quick-to-learn: agree
            cumbersome: disagree
            confident: strongly-agree
            much-to-learn: disagree
        - id: usability-dpo-d
          participant: dpo-d
          answers:
            use-often: agree
            too-complex: disagree
            easy: agree
            need-support: disagree
            integrated: agree
            inconsistent: disagree
            quick-to-learn: agree
            cumbersome: disagree
            confident: agree
            much-to-learn: neutral
      checklists:
        heuristics:
          status: {answer: "no"}
          real-world:
            answer: "yes"
            note: The thruster stop buttons are not laid out like the hull.
          control: {answer: "no"}
          consistency: {answer: "no"}
          error-prevention: {answer: "no"}
          recognition:
            answer: "yes"
            note: The DPO must carry from screen to panel which thrusters are running.
          efficiency:
            answer: "yes"
            note: No single control stops all the thrusters.
          clutter: {answer: "no"}
          error-messages: {answer: "no"}
          help: {answer: "no"}
        complexity:
          goal: {answer: "no"}
          size: {answer: "no"}
          step: {answer: "no"}
          connection: {answer: "no"}
          dynamic:
            answer: "no"
            note: Things move fast, but in one predictable direction.
          structure: {answer: "no"}
        teamwork:
          leadership: {answer: "no"}
          monitoring: {answer: "no"}
          backup:
            answer: "yes"
            note: The second DPO has no set part, so no help is credited.
          adaptability: {answer: "no"}
          orientation: {answer: "no"}
          shared-model: {answer: "no"}
          trust: {answer: "no"}
          closed-loop: {answer: "no"}
    goal: Prevent damage to the wellhead and BOP in a fast drive-off
    plan: Do 1 to 4 in order.
    tasks:
      - id: detect
        title: Detect the loss of position
        plan: Any one of 1.1 to 1.5 is enough.
        who: Duty DPO
        steps:
          - id: hear-thrusters
            title: Hear the thrusters speed up
            cue: Rising noise, from about 50 % thrust
            who: Duty DPO
            assumptions: The noise stands out in calm weather.
          - id: see-thrust
            title: See the thrust rising
            cue: Growing thrust bars; silent yellow warning at 60 %
            hmi: DP screen
            who: Duty DPO
            notes: The thruster view is always open.
          - id: generator-start
            title: Learn that standby generators are starting
            plan: Do 1.3.1, then 1.3.2.
            who: Engine room operator
            steps:
              - id: see-generator-alarm
                title: Notice the generator alarm
                cue: Alarm with light and sound
                hmi: Power management screen
                who: Engine room operator
                difficulties: Other alarms may bury it.
              - id: ask-dpo
                title: Ask the DPO what is drawing power
                cue: Generators start for no known reason
                feedback: The DPO checks and answers
                who: Engine room operator
                assumptions: Both are in the same room.
          - id: see-thrust-alarm
            title: Notice the thrust alarm
            cue: Red alarm with sound at 80 %, about 23 s in
            hmi: DP screen
            who: Duty DPO
          - id: see-position-alarm
            title: Notice the position warning
            cue: Silent warning at 3 m; alarm with sound at 5 m
            hmi: DP screen
            who: Duty DPO
            assumptions: The position data are correct.
      - id: diagnose
        title: Diagnose the drive-off
        plan: Go round 2.1 to 2.3 until sure, then do 2.4.
        who: Duty DPO
        notes: The rig may take 5 s to move visibly, so one look is not enough.
        steps:
          - id: check-angle
            title: Check the bearing and riser angle
            cue: Any sign from step 1
            feedback: The angle grows
            hmi: DP screen
            who: Duty DPO
          - id: check-speed
            title: Check the rig's speed
            cue: Any sign from step 1
            feedback: The speed rises
            hmi: DP screen
            who: Duty DPO
          - id: check-offset
            title: Check the offset
            cue: Any sign from step 1
            feedback: The rig moves towards the limits
            hmi: DP screen
            who: Duty DPO
          - id: confirm-drive-off
            title: Conclude that it is a drive-off
            cue: All three readings keep rising
            who: Duty DPO
            procedure: Criteria in the WSOC and the manuals
            difficulties: At first it can look like a faulty position reference.
            assumptions: There is no time for a second opinion.
      - id: decide
        title: Decide on the response
        plan: Do both; either may come first.
        who: Duty DPO
        steps:
          - id: decide-stop
            title: Decide to stop the thrusters
            cue: The diagnosis, chiefly the offset
            who: Duty DPO
            procedure: DP manual
          - id: decide-disconnect
            title: Decide to disconnect
            cue: The diagnosis, chiefly the offset
            who: Duty DPO
            procedure: DP manual
            difficulties: It is costly and cannot be taken back.
      - id: act
        title: Stop the rig and disconnect
        plan: >-
          Do 4.1 during step 2 if there is time, then 4.2 to 4.5 in order. 4.3 and 4.4 matter
          most.
        who: Duty DPO
        steps:
          - id: set-yellow
            title: Set yellow status
            cue: Position keeping is degraded
            feedback: Yellow lamp and alarm line
            hmi: DP alert switch
            who: Duty DPO
            notes: Tells the drill floor to get ready.
          - id: set-red
            title: Set red status
            cue: Decision to disconnect
            feedback: Red lamp and alarm line
            hmi: DP alert switch
            who: Duty DPO
            procedure: DP manual
          - id: stop-thrusters
            title: Stop the thrusters
            plan: Do 4.3.1, then 4.3.2.
            who: Duty DPO
            steps:
              - id: press-stops
                title: Press stop for each running thruster
                cue: Decision to stop
                feedback: Each button turns red
                hmi: Thruster panel
                who: Duty DPO
                procedure: DP manual
                difficulties: Six presses among eight buttons that look alike.
              - id: confirm-stopped
                title: Check that all have stopped
                cue: The last button is pressed
                feedback: Revolutions and load fall
                hmi: Thruster panel and DP screen
                who: Duty DPO
          - id: press-eds
            title: Hold enable and press EDS
            cue: The thrusters have stopped
            feedback: The EDS button lights
            hmi: EDS panel
            who: Duty DPO
            procedure: DP manual
            notes: The button must be held until it lights.
          - id: tell-drill-floor
            title: Tell the drill floor
            cue: The EDS has started
            who: Either DPO
            screened_out: >-
              It follows the last needed action, and the EDS sets off its own alarm on the drill
              floor.
    runs:
      - id: run-a
        title: DPO A at the desk
        started: "2018-04-16T10:30:00+02:00"
        elapsed: 43 s
        marks:
          - {id: first-cue, at: 5 s, kind: cue, text: Thruster noise}
          - {id: hear-thrusters, at: 5 s, task: hear-thrusters}
          - {id: see-thrust, at: 7 s, task: see-thrust}
          - {id: check-angle, at: 10 s, task: check-angle}
          - {id: check-speed, at: 13 s, task: check-speed}
          - {id: yellow, at: 15 s, kind: remark, task: set-yellow, text: Sets yellow while watching}
          - {id: check-offset, at: 16 s, task: check-offset}
          - {id: confirm-drive-off, at: 20 s, task: confirm-drive-off}
          - {id: decide-stop, at: 24 s, task: decide-stop}
          - {id: decide-disconnect, at: 26 s, task: decide-disconnect}
          - {id: set-red, at: 28 s, task: set-red}
          - {id: press-stops, at: 31 s, task: press-stops}
          - {id: confirm-stopped, at: 39 s, task: confirm-stopped}
          - {id: press-eds, at: 41 s, task: press-eds}
          - {id: end, at: 43 s, kind: end}
      - id: run-b
        title: DPO B at the desk
        started: "2018-04-16T10:45:00+02:00"
        elapsed: 45 s
        marks:
          - {id: first-cue, at: 5 s, kind: cue, text: Thruster noise}
          - {id: hear-thrusters, at: 5 s, task: hear-thrusters}
          - {id: see-thrust, at: 7 s, task: see-thrust}
          - {id: check-angle, at: 10 s, task: check-angle}
          - {id: check-speed, at: 14 s, task: check-speed}
          - {id: yellow, at: 15 s, kind: remark, task: set-yellow, text: Sets yellow while watching}
          - {id: check-offset, at: 17 s, task: check-offset}
          - {id: confirm-drive-off, at: 21 s, task: confirm-drive-off}
          - {id: decide-stop, at: 25 s, task: decide-stop}
          - {id: decide-disconnect, at: 27 s, task: decide-disconnect}
          - {id: set-red, at: 30 s, task: set-red}
          - {id: press-stops, at: 33 s, task: press-stops}
          - {id: confirm-stopped, at: 41 s, task: confirm-stopped}
          - {id: press-eds, at: 43 s, task: press-eds}
          - {id: end, at: 45 s, kind: end}
      - id: run-d
        title: DPO D at the desk
        started: "2018-04-16T11:00:00+02:00"
        elapsed: 53 s
        marks:
          - {id: first-cue, at: 5 s, kind: cue, text: Thruster noise}
          - {id: hear-thrusters, at: 5 s, task: hear-thrusters}
          - {id: see-thrust, at: 8 s, task: see-thrust}
          - {id: check-angle, at: 10 s, task: check-angle}
          - {id: check-speed, at: 14 s, task: check-speed}
          - {id: yellow, at: 16 s, kind: remark, task: set-yellow, text: Sets yellow while watching}
          - {id: check-offset, at: 19 s, task: check-offset}
          - {id: confirm-drive-off, at: 24 s, task: confirm-drive-off}
          - {id: decide-stop, at: 29 s, task: decide-stop}
          - {id: decide-disconnect, at: 31 s, task: decide-disconnect}
          - {id: set-red, at: 35 s, task: set-red}
          - {id: press-stops, at: 38 s, task: press-stops}
          - {id: looks-up, at: 44 s, kind: remark, task: press-stops, text: Looks up to see which are running}
          - {id: confirm-stopped, at: 49 s, task: confirm-stopped}
          - {id: press-eds, at: 51 s, task: press-eds}
          - {id: end, at: 53 s, kind: end}
    timeline:
      first_cue: 5 s
      cue: The noise of the thrusters speeding up
      available: 1 min
      basis: >-
        Illustrative. The riser is taken to reach 8 degrees 90 s after the fault. The EDS needs 30
        s, so one started after 60 s finishes too late.
      candidates:
        - id: with-current
          available: 55 s
          basis: Illustrative. A current sets the same way as the thrust.
        - id: slower-build-up
          available: 75 s
          basis: Illustrative. The thrust builds up more slowly than assumed.
      steps:
        - id: notice
          title: Hear the thrusters
          task: detect
          start: 5 s
          duration: 5 s
        - id: confirm
          title: Confirm and decide
          task: diagnose
          after: [notice]
          duration: {low: 18 s, likely: 20 s, high: 25 s}
          note: >-
            Includes step 3, which overlaps the last 5 s of the diagnosis. The range spans the
            three runs.
        - id: yellow
          title: Set yellow status
          task: set-yellow
          start: 15 s
          duration: 2 s
        - id: red
          title: Set red status
          task: set-red
          after: [confirm, yellow]
          duration: 3 s
        - id: stop
          title: Stop six thrusters
          task: stop-thrusters
          after: [red]
          duration: {low: 10 s, likely: 10 s, high: 13 s}
          note: 10 s is under 2 s a button, so no shorter time is claimed.
        - id: press
          title: Press disconnect
          task: press-eds
          after: [stop]
          duration: 2 s
        - id: release
          title: Riser comes free
          who: EDS
          after: [press]
          duration: 30 s
          effect: true
          note: The sequence runs by itself once started.
      confirmed: feda4a0e0a28152b5
    errors:
      - id: noise-missed
        task: hear-thrusters
        mode: R1
        description: The thruster noise goes unnoticed
        consequence: Detection is later
        effect: indirect
        recovery: Four more cues follow
        recovery_potential: high
        analyse: "no"
      - id: thrust-bars-missed
        task: see-thrust
        mode: C1
        description: The rising thrust bars are not seen
        consequence: Detection is later
        effect: indirect
        recovery: The thrust alarm sounds
        recovery_potential: high
        analyse: "no"
      - id: dpo-not-asked
        task: ask-dpo
        mode: I1
        description: The generator start is not mentioned to the DPO
        consequence: Detection is later
        effect: indirect
        recovery: The DPO's own alarms follow
        recovery_potential: high
        analyse: "no"
      - id: thrust-alarm-missed
        task: see-thrust-alarm
        mode: R1
        description: The thrust alarm is missed
        consequence: Detection is too late to leave time for the rest
        effect: indirect
        recovery: The position alarm follows
        recovery_potential: medium
        analyse: "yes"
        psfs: {teamwork: positive}
        events: [detect]
      - id: position-alarm-missed
        task: see-position-alarm
        mode: R1
        description: The position warning and alarm are missed
        consequence: Nothing is done before the automatic EDS
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {hmi: negative}
        events: [detect]
      - id: speed-not-checked
        task: check-speed
        mode: C1
        description: The speed is not checked
        consequence: The diagnosis is less sure
        effect: indirect
        recovery: Offset and angle tell the same story
        recovery_potential: high
        analyse: "no"
      - id: offset-misread
        task: check-offset
        mode: R2
        description: The offset is taken for a jump in a position reference
        consequence: The DPO waits for it to settle
        effect: indirect
        recovery: Speed and angle contradict it
        recovery_potential: medium
        analyse: "yes"
        psfs: {experience_training: negative, hmi: positive}
        events: [diagnose]
      - id: watches-too-long
        task: confirm-drive-off
        mode: C5
        description: The DPO watches the trends for too long
        consequence: Too little time is left to act
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {experience_training: negative, procedures: negative}
        events: [diagnose]
      - id: not-recognised
        task: confirm-drive-off
        mode: D2
        description: The readings are not recognised as a drive-off
        consequence: No stop and no manual disconnect
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {experience_training: negative, procedures: negative}
        events: [diagnose]
      - id: stop-not-planned
        task: decide-stop
        mode: D2
        description: The DPO chooses to disconnect without stopping the thrusters
        consequence: The rig speeds up while the EDS runs
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {threat_stress: negative}
        events: [decide]
      - id: tries-to-regain
        task: decide-disconnect
        mode: D2
        description: The DPO tries to regain position instead
        consequence: No manual disconnect in time
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {threat_stress: negative}
        events: [decide]
      - id: hesitates
        task: decide-disconnect
        mode: D4
        description: The DPO cannot make up their mind
        consequence: No manual disconnect in time
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {threat_stress: negative}
        events: [decide]
      - id: red-not-set
        task: set-red
        mode: A8
        description: Red status is not set
        consequence: The drill floor has less warning; the disconnect is unaffected
        effect: none
        recovery: The EDS sounds its own alarm
        recovery_potential: high
        analyse: "no"
      - id: stops-slowly
        task: press-stops
        mode: A1
        description: Stopping the six thrusters takes too long
        consequence: The rig gains too much speed
        effect: direct
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {hmi: negative}
        events: [stop-thrusters]
      - id: wrong-thrusters
        task: press-stops
        mode: A6
        description: An idle thruster is stopped in place of a running one
        consequence: Some thrust remains
        effect: direct
        recovery: The check in the next step
        recovery_potential: medium
        analyse: "yes"
        psfs: {hmi: negative}
        events: [stop-thrusters]
      - id: stop-not-checked
        task: confirm-stopped
        mode: C1
        description: The DPO does not check that all have stopped
        consequence: A running thruster goes unnoticed
        effect: indirect
        recovery: None
        recovery_potential: low
        analyse: "yes"
        psfs: {hmi: negative}
        events: [stop-thrusters]
      - id: eds-not-held
        task: press-eds
        mode: A9
        description: The buttons are let go before the EDS starts
        consequence: No manual disconnect
        effect: direct
        recovery: The button stays dark
        recovery_potential: medium
        analyse: "yes"
        psfs: {time: negative, hmi: positive}
        events: [disconnect]
      - id: eds-late
        task: press-eds
        mode: A2
        description: The EDS is pressed too late, or not at all
        consequence: The automatic EDS acts first
        effect: direct
        recovery: None by the DPO
        recovery_potential: low
        analyse: "yes"
        psfs: {time: negative}
        events: [disconnect]
    events:
      - id: detect
        title: Loss of position goes unnoticed
        description: The DPO notices none of the cues, or notices too late to do the rest.
        task: detect
        petro_hra:
          time:
            level: nominal
            why: Any delay here tells at the last action, where Time is scored once.
            cites: ["note:thin-margin"]
          threat_stress:
            level: nominal
            why: Nothing threatening is known yet.
          task_complexity:
            level: nominal
            why: >-
              Several cues point the same way, but the early ones are too faint to call obvious.
            cites: ["note:many-cues"]
          experience_training:
            level: nominal
            why: Watching thrust and position is the DPO's daily work.
            cites: ["answer:supervisor/training-realism"]
          procedures:
            level: not-applicable
            why: No procedure is used, or expected, for noticing an alarm.
          hmi:
            level: nominal
            why: >-
              The first warnings are silent, but they are on a page that is always open, and
              alarms with sound follow.
            cites: ["note:many-cues", "answer:dpos/task-detect"]
          attitudes:
            level: nominal
            why: The desk is always attended, as the DP manual requires.
          teamwork:
            level: nominal
            why: The engine room operator may prompt the DPO, but is not relied on.
            cites: ["observation:teamwork"]
          physical_environment:
            level: nominal
            why: The room is quiet enough to hear the thrusters.
            cites: ["answer:dpos/environment-indoors"]
        operators:
          estimate: 0.01
          rank: 5
          comment: You could hardly miss the noise.
      - id: diagnose
        title: Drive-off is not recognised
        description: >-
          The DPO sees that something is wrong, but mistakes what it is or how serious, or takes
          too long to be sure.
        task: diagnose
        petro_hra:
          time:
            level: nominal
            why: Any delay here tells at the last action, where Time is scored once.
            cites: ["note:thin-margin"]
          threat_stress:
            level: nominal
            why: Some stress sets in as the picture forms, but too late to affect the diagnosis.
            cites: ["answer:dpos/stress-danger"]
          task_complexity:
            level: nominal
            why: A few readings are checked repeatedly, and they agree.
            cites: ["checklist:complexity", "answer:dpos/task-diagnose"]
          experience_training:
            level: low-negative
            why: >-
              General DP training is good, but no drill covers recognising a drive-off or judging
              when it calls for a disconnect.
            also: [moderate-negative]
            cites:
              - answer:dpos/training-frequency
              - answer:supervisor/training-realism
              - note:different-thresholds
          procedures:
            level: low-negative
            why: >-
              The criteria exist, but are spread over several manuals and not always clear. This
              is a flaw in the documents, apart from the lack of drills.
            also: [nominal]
            cites:
              - answer:dpos/procedures-access
              - note:three-manuals
              - observation:documentation
          hmi:
            level: low-positive
            why: >-
              Offset, speed and riser angle share one clear screen, built for this purpose and in
              front of the DPO.
            cites: ["answer:dpos/hmi-key", "note:one-screen", usability]
          attitudes:
            level: nominal
            why: Nothing suggests that attitudes affect how the readings are understood.
          teamwork:
            level: not-applicable
            why: The duty DPO makes the diagnosis alone.
            cites: ["answer:supervisor/teamwork-roles"]
          physical_environment:
            level: nominal
            why: The control room is quiet and well lit.
            cites: ["observation:workplace"]
        operators:
          estimate: 0.1
          rank: 1
          comment: Waiting for one more look is the trap.
      - id: decide
        title: No decision to disconnect
        description: >-
          The DPO knows that it is a drive-off, but tries something else, leaves out the thruster
          stop, freezes or decides too late.
        task: decide
        petro_hra:
          time:
            level: nominal
            why: Any delay here tells at the last action, where Time is scored once.
            cites: ["note:thin-margin"]
          threat_stress:
            level: low-negative
            why: >-
              The DPO fears for people by the moon pool, and a needless disconnect would badly
              hurt their standing. No life is in immediate danger.
            also: [very-low-negative]
            cites: ["answer:dpos/stress-danger", "answer:dpos/stress-reputation", "note:big-call"]
          task_complexity:
            level: nominal
            why: Once the diagnosis is made there is one right response.
            cites: ["answer:dpos/task-decide"]
          experience_training:
            level: nominal
            why: >-
              All four DPOs knew the response. The gap in training is counted under the diagnosis.
            cites: ["observation:understanding"]
          procedures:
            level: nominal
            why: The one line on what to do is clear and known by heart.
            cites: ["answer:dpos/procedures-exist"]
          hmi:
            level: not-applicable
            why: The decision needs nothing from the screens beyond the diagnosis.
          attitudes:
            level: nominal
            why: >-
              Managers would stand by a disconnect, but do not promote it as they do stopping a
              thruster.
            cites: ["answer:supervisor/needless-disconnect"]
          teamwork:
            level: not-applicable
            why: The duty DPO decides alone.
            cites: ["observation:decision-making"]
          physical_environment:
            level: nominal
            why: The control room is quiet and well lit.
            cites: ["observation:workplace"]
        operators:
          estimate: 0.05
          rank: 2
          comment: A newer DPO might try to save the position.
      - id: stop-thrusters
        title: Thrusters keep running
        description: >-
          At least one of the six thrusters is left running, or they are stopped too slowly.
        task: stop-thrusters
        petro_hra:
          time:
            level: nominal
            why: Any delay here tells at the last action, where Time is scored once.
            cites: ["note:thin-margin"]
          threat_stress:
            level: nominal
            why: The strain is in making the decision, and is counted there.
            cites: ["answer:dpos/stress-reputation"]
          task_complexity:
            level: nominal
            why: One action, repeated. Picking the buttons is counted under HMI.
            cites: ["answer:dpos/complexity-steps"]
          experience_training:
            level: nominal
            why: The DPOs have used the stop buttons on courses and in service.
            cites: ["answer:supervisor/training-realism"]
          procedures:
            level: nominal
            why: The DP manual names the action, and the DPOs know it.
            cites: ["answer:dpos/procedures-exist"]
          hmi:
            level: moderate-negative
            why: >-
              Six of eight like buttons must be picked, on a panel that neither follows the hull
              nor shows which thrusters are running.
            cites: ["answer:dpos/stop-controls", "note:stop-buttons", "checklist:heuristics"]
          attitudes:
            level: low-positive
            why: >-
              Managers explicitly and repeatedly back stopping a thruster without asking, and the
              DPOs do so.
            cites: ["answer:supervisor/attitudes-written-rule", "note:quick-to-stop"]
          teamwork:
            level: not-applicable
            why: One DPO presses all the buttons; no help is credited.
            cites: ["note:alone", "answer:dpos/teamwork-division"]
          physical_environment:
            level: nominal
            why: The panel is within reach of the chair.
            cites: ["observation:controls"]
        operators:
          estimate: 0.03
          rank: 3
          comment: Easy to miss one of the six.
      - id: disconnect
        title: Disconnect is not started
        description: The DPO does not start the EDS by hand within 60 s of the fault.
        task: press-eds
        final_action: true
        petro_hra:
          time:
            level: moderate-negative
            why: >-
              The runs took 43 to 53 s of the 60 s available: a small margin even for the slowest,
              with high pressure at the end. The step times are estimates that those runs bear out.
            cites: ["note:thin-margin", "answer:dpos/time-pressure"]
          threat_stress:
            level: nominal
            why: The strain is in making the decision, and is counted there.
            cites: ["answer:dpos/stress-reputation"]
          task_complexity:
            level: nominal
            why: Two buttons, pressed together.
            cites: ["answer:dpos/complexity-steps"]
          experience_training:
            level: nominal
            why: Every DPO showed the action correctly.
            cites: ["note:eds-panel"]
          procedures:
            level: nominal
            why: The DP manual names the action, and the DPOs know it.
            cites: ["answer:dpos/procedures-exist"]
          hmi:
            level: low-positive
            why: >-
              The panel serves this action alone, guards against a slip and lights up when the
              sequence starts.
            cites: ["answer:dpos/disconnect-controls", "note:eds-panel"]
          attitudes:
            level: nominal
            why: The DPO needs no permission and would be supported.
            cites: ["answer:supervisor/needless-disconnect"]
          teamwork:
            level: not-applicable
            why: The duty DPO does it alone.
            cites: ["note:alone"]
          physical_environment:
            level: nominal
            why: The panel is within reach of the chair.
            cites: ["observation:controls"]
        operators:
          estimate: 0.02
          rank: 4
          comment: Only if the earlier steps have used up the time.
    event_tree:
      initiator: A DP fault starts a drive-off
      frequency: 0.01
      end_states:
        - {id: safe, title: Riser freed in time, severity: negligible}
        - {id: full-thrust, title: "Automatic EDS at speed; damage, spill", severity: major}
        - {id: part-thrust, title: Disconnect under some thrust; damage, severity: major}
        - {id: automatic, title: "Automatic EDS, thrusters stopped", severity: negligible}
      success: safe
      branches:
        - {event: detect, end_state: full-thrust}
        - {event: diagnose, end_state: full-thrust}
        - {event: decide, end_state: full-thrust}
        - {event: stop-thrusters, end_state: part-thrust}
        - {event: disconnect, end_state: automatic}
    responses:
      - id: double-count-pair/diagnose/experience_training+procedures
        reason: >-
          Two separate gaps. Training is scored for the lack of any drive-off drill, and Procedures for
          criteria that are scattered over the manuals. Closing either would leave the other.
        facts: experience_training low-negative, procedures low-negative
      - id: high-hep/diagnose
        reason: The error reduction analysis is done, and its measures for this event are listed.
        facts: HEP 0.125
      - id: short-time/disconnect
        reason: >-
          The last action is two buttons within reach, and the times rest on three timed runs as well as
          on estimates. The conservative 53 s still leaves a margin. What a shorter limit would do is
          tabled under sensitivity.
        facts: time moderate-negative, required 43/45/53 s, available 60 s
    discussion: >-
      The diagnosis carries most of the result, and also most of the doubt: the team could defend
      both a better level for the procedures and a worse one for training. The margin of time is
      a few seconds, so a current that sets with the thrust would make matters clearly worse.
    impact:
      acceptance:
        answer: "yes"
        note: >-
          At the illustrative frequency, the damaging end states exceed the 0.0001 a year taken as
          this example's criterion.
      high-hep:
        answer: "yes"
        note: The diagnosis is above 0.1, and the three events after it are above 0.01.
      uncertainty:
        answer: "yes"
        note: >-
          The runs were expected and made at a quiet desk, and the margin is only a few seconds.
      severity:
        answer: "yes"
        note: Four of the five failures can damage the wellhead or BOP.
    measures:
      - id: single-stop
        title: One button to stop all thrusters
        kind: prevent
        description: Fit a guarded emergency stop for all running thrusters beside the EDS panel.
        errors: [stops-slowly, wrong-thrusters, eds-late]
        psfs: [hmi, time]
        owner: Technical manager
        status: accepted
        chosen: true
        what_if:
          stop-thrusters:
            petro_hra:
              hmi:
                level: nominal
                why: There are no buttons to choose between.
          disconnect:
            petro_hra:
              time:
                level: nominal
                why: A 2 s stop cuts the slowest run from 53 s to 42 s. Time it again once fitted.
      - id: simulator
        title: Drive-off training in a simulator
        kind: improve-psf
        description: >-
          Once or twice a year, against the clock, mixed with faults that only look like a
          drive-off.
        errors: [offset-misread, watches-too-long, not-recognised, hesitates]
        psfs: [experience_training, threat_stress]
        owner: Training supervisor
        status: accepted
        chosen: true
        what_if:
          diagnose:
            petro_hra:
              experience_training:
                level: nominal
                why: The DPOs will have practised this very diagnosis.
          decide:
            petro_hra:
              threat_stress:
                level: very-low-negative
                why: Having made the call under pressure before takes away much of the fear.
      - id: desktop-drills
        title: Desktop drills on board
        kind: improve-psf
        description: >-
          Three or four times a year, with the limits of the current well. They keep the simulator
          training fresh, so no separate credit is taken.
        errors: [not-recognised, stop-not-planned]
        psfs: [experience_training]
        owner: Marine supervisor
      - id: one-procedure
        title: A one-page drive-off procedure
        kind: improve-psf
        description: >-
          Put the criteria and the actions, in order, on one page at the DP desk, and use it in
          training.
        errors: [watches-too-long, not-recognised, stop-not-planned]
        psfs: [procedures]
        owner: Marine supervisor
        status: accepted
        chosen: true
        what_if:
          diagnose:
            petro_hra:
              procedures:
                level: nominal
                why: The criteria will be clear and in one place.
      - id: design-feedback
        title: Pass the lessons to new builds
        kind: redesign
        description: >-
          This rig cannot be given more time without a redesign. Ask designers of future rigs to
          allow for the time operators need, and to fit a single thruster stop.
        psfs: [time, hmi]
        owner: Technical manager
