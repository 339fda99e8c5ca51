# Workshop prompts, paraphrased from Bye et al., The Petro-HRA Guideline, IFE/HR/E-2017/001.
# Session files store the ids, so an id must never change.

# Table 1
meeting:
  - id: scenario
    title: Scenario and its weight
    text: >-
      Which major accident does this study cover, and how much does it matter to the total risk in
      the QRA?
    group: qra
  - id: sequence
    title: Expected sequence
    text: How does the QRA expect events to develop?
    group: qra
  - id: facility-state
    title: State of the facility
    text: How should the facility behave as events develop, and in what conditions and modes?
    group: qra
  - id: action-points
    title: When operators must act
    text: At which points does the QRA rely on a critical operator action?
    group: qra
  - id: operator-role
    title: Operator's role and place
    text: What part does the operator play, and where will they probably be?
    group: operations
  - id: critical-tasks
    title: Critical tasks
    text: Which tasks or actions are critical, and what decides whether they succeed?
    group: operations
  - id: cues
    title: Cues and alarms
    text: "What will the operator probably see or hear: alarms, system responses, other signs?"
    group: operations
  - id: time-available
    title: Time available
    text: How long does the operator have to act?
    group: operations
  - id: resources
    title: Tools and permissions
    text: "What does the operator need in order to act: equipment, tools, information, permission?"
    group: operations
  - id: decisions
    title: Decisions
    text: What must the operator decide, and when?
    group: operations
  - id: experience
    title: Past experience
    text: Will the operators have met anything like this before?
    group: operations
  - id: training
    title: Training
    text: Have the operators been taught how to handle it?
    group: operations
  - id: recovery
    title: Recovery
    text: If an earlier action fails, can the operator put it right?
    group: operations
  - id: known-problems
    title: Known problems on site
    text: >-
      Does this site have known problems that could affect the outcome, such as instruments,
      alarms, training or staffing?
    group: operations

# Table 2
documents:
  - id: hazid
    title: HAZID report
    text: >-
      A good place to start: hazards by area, their consequences, the barriers and which of them
      need a person to trigger them.
  - id: barrier-strategy
    title: Safety or barrier strategy
    text: >-
      What each barrier is for, how well it must perform, which are manual, and the principles for
      when to act.
  - id: qra
    title: QRA report
    text: >-
      Which operator actions and human failure events the risk model already holds, often with
      little detail.
  - id: earlier-studies
    title: HRA or human factors report
    text: >-
      What was studied before and concluded. Check its quality, and whether interfaces, staffing,
      training or tasks have changed since.
  - id: task-analysis
    title: Function or task analysis
    text: >-
      How work is shared between people, automation and locations, and how operators use the
      safety systems.
  - id: emergency-plan
    title: Emergency analysis or plan
    text: >-
      Accident scenarios for context, and each role's actions in the plan for each hazard
      situation (DSHA).
  - id: hazop
    title: HAZOP study
    text: >-
      How operations can go off course, where an operator can cause an upset, and where one must
      respond.
  - id: audit
    title: Audit or verification
    text: >-
      The state of the barriers, whether they meet their performance standards, and remarks on how
      people use them.
  - id: incident-report
    title: Incident investigation
    text: How real accidents and near misses began and developed, and where the response failed.
  - id: procedure
    title: Manual or procedure
    text: How the systems work and are meant to be run in each mode, with the task step by step.
  - id: maintenance-log
    title: Maintenance log, experience
    text: >-
      False alarms, overridden barriers and test results. Ask whether there are problems first,
      and read the logs only for detail.

# Table 3
description:
  - id: location
    title: Location
    text: Where on the facility does the event happen, and what about that place matters?
  - id: environment
    title: External conditions
    text: What are the weather, sea and surroundings? Record them even if they seem not to matter.
  - id: mode
    title: Operational mode
    text: What is the facility doing when the event begins?
  - id: barriers
    title: Safety systems and barriers
    text: What does each barrier do, how, and how fast? How do they depend on one another?
  - id: roles
    title: Roles and responsibilities
    text: Who are the main people involved, and what does each answer for?
  - id: initiating-event
    title: Initiating event
    text: >-
      What starts it? Be exact about kind and severity: for a leak, the substance, form, direction
      and rate.
  - id: intermediate-events
    title: Intermediate events
    text: How does it escalate? Say what happens, when, and what that means for the scenario.
  - id: end
    title: End of the sequence
    text: >-
      Where does the scenario stop? Usually this is where nothing people do can change the
      outcome.
  - id: duration
    title: Duration
    text: >-
      How long does the whole sequence last? Agree this with the QRA analysts and other
      specialists.
  - id: deviations
    title: Possible deviations
    text: >-
      Optional: in what credible ways could events differ from this account and cause the crew
      trouble?

# §2.4
roles:
  - id: operator
    title: Operator
    text: Does the task, and knows how it is really done. Hear more than one.
  - id: shift-supervisor
    title: Shift supervisor or manager
    text: Knows who may decide what, and how the crews differ.
  - id: training-supervisor
    title: Training supervisor
    text: Knows what is practised, how often and how realistically.
  - id: qra-analyst
    title: QRA analyst or end user
    text: Knows where the result enters the risk model and what counts as failure there.
  - id: integrity-advisor
    title: Integrity advisor
    text: Knows the operational condition of the barriers.
  - id: section-leader
    title: Section leader
    text: Heads a department such as marine or drilling, and knows its practice.
  - id: hse-advisor
    title: HSE advisor
    text: Knows past incidents and the health, safety and environment rules.
  - id: operations-engineer
    title: Operations engineer
    text: Knows how the systems respond, and how quickly.

# Table 4. The group is the PSF that an observation is shown beside, which is our choice.
walkthrough:
  - id: understanding
    group: experience_training
    title: Grasp of the response
    text: >-
      Can operators say at once what they would do, or must they think? Do they all agree, or is
      there more than one route?
  - id: controls
    group: hmi
    title: Reaching controls, displays
    text: Is what they need close at hand, or spread over several screens or places?
  - id: documentation
    group: procedures
    title: Supporting documents
    text: Is there a written procedure, and is it clear about what to do and when?
  - id: decision-making
    group: attitudes
    title: Strategies and authority
    text: >-
      Do they have settled ways to solve problems, decide and act? Do they know how far their
      authority goes?
  - id: training
    group: experience_training
    title: Training on this scenario
    text: >-
      Have they trained on this accident or one like it? When, how often is it refreshed, and how
      good do they find it?
  - id: workplace
    group: physical_environment
    title: State of the workplace
    text: >-
      Is it comfortable and fit for the task? Look for faulty displays or controls, maintenance
      tags and home-made labels.
  - id: teamwork
    group: teamwork
    title: Teamwork, communication
    text: >-
      Do they work and talk well together? Do they use a protocol such as three-way communication?
  - id: difficulties
    group: task_complexity
    title: Difficulties
    text: Do they see the response as simple or troublesome, and why?

# Table 5. The group is task, errors or the key of a PSF.
interview:
  - id: task-detect
    title: Detection
    text: >-
      How would you first know that this was happening? Which alarms or other signs would you
      expect?
    group: task
  - id: task-diagnose
    title: Diagnosis
    text: How would you start working out what is wrong?
    group: task
  - id: task-decide
    title: Decision
    text: How would you choose your next move, and the moment for it?
    group: task
  - id: task-steps
    title: Main steps
    text: Take me through the main things you would do.
    group: task
  - id: task-critical
    title: Most critical steps
    text: Which steps matter most, and why?
    group: task
  - id: task-concern
    title: Main concern
    text: What would worry you most while it was going on?
    group: task
  - id: errors-go-wrong
    title: What could go wrong
    text: What could go wrong, or stop you doing what is needed to get it under control?
    group: errors
  - id: errors-novice
    title: A less experienced operator
    text: How might it go for someone newer, or who knows less than you?
    group: errors
  - id: errors-what-if
    title: What if a step goes wrong
    text: "Taking the steps in turn: what if this one were done wrongly?"
    group: errors
  - id: time-available
    title: Time to respond
    text: How long do you think you would have to do what is needed?
    group: time
  - id: time-required
    title: Time taken
    text: How long does each action take, and how long all together?
    group: time
  - id: time-pressure
    title: Time pressure
    text: Would you have to hurry?
    group: time
  - id: time-parallel
    title: Actions in parallel
    text: What could, or would, be done at the same time?
    group: time
  - id: time-influences
    title: What changes the timing
    text: What could change how soon you must respond, or how long it takes you?
    group: time
  - id: stress-frequency
    title: How often it happens
    text: How often do you meet something like this?
    group: threat_stress
  - id: stress-atmosphere
    title: Atmosphere
    text: How would it feel in the control room, or outside, while this was going on?
    group: threat_stress
  - id: stress-danger
    title: Danger to people
    text: Would you or anyone else on the facility be likely to be in danger?
    group: threat_stress
  - id: stress-reputation
    title: Reputation at stake
    text: >-
      If you got it wrong, would it be likely to hurt your name, your standing at work or how you
      see yourself?
    group: threat_stress
  - id: complexity-steps
    title: Number and order of steps
    text: How many steps are there, and do they follow a clear and sensible order?
    group: task_complexity
  - id: complexity-links
    title: Repeated or linked actions
    text: Must any action be done more than once, or does one rely on another?
    group: task_complexity
  - id: complexity-delay
    title: Reasons to wait
    text: Might you hold a step back, say to finish the diagnosis or get a system working again?
    group: task_complexity
  - id: complexity-interruptions
    title: Interruptions
    text: Are you likely to be interrupted along the way?
    group: task_complexity
  - id: complexity-predictability
    title: Predictability
    text: How far can you tell in advance what you will have to do?
    group: task_complexity
  - id: training-crew
    title: Experience in the crew
    text: What mix of old hands and newcomers does a usual crew have, inside and outside?
    group: experience_training
  - id: training-frequency
    title: How often it is trained
    text: How often do you train on this kind of event?
    group: experience_training
  - id: training-realism
    title: Realism of training
    text: Does the training go through the actual steps, and how close is it to the real thing?
    group: experience_training
  - id: training-form
    title: Simulator or desktop
    text: >-
      Is it in a simulator or round a table? Do you talk the event through in detail and play it
      out?
    group: experience_training
  - id: training-field
    title: Field knowledge
    text: >-
      Have control room staff usually worked outside, and do they know the conditions on this
      facility?
    group: experience_training
  - id: procedures-exist
    title: Written and used
    text: Does an official written procedure cover this, and would you normally use it?
    group: procedures
  - id: procedures-accuracy
    title: Accuracy
    text: How correct is it, and how well does it fit this event?
    group: procedures
  - id: procedures-access
    title: Access and ease of use
    text: Can you get hold of it quickly, and is it easy to use?
    group: procedures
  - id: procedures-updates
    title: Kept up to date
    text: Is it revised regularly?
    group: procedures
  - id: procedures-familiarity
    title: Familiarity
    text: How well do you know it?
    group: procedures
  - id: procedures-emphasis
    title: Key steps stand out
    text: Do the important steps stand out on the page?
    group: procedures
  - id: hmi-key
    title: Key screens and panels
    text: Which screens and panels matter most here? Are they easy to reach and to use?
    group: hmi
  - id: hmi-familiarity
    title: Familiarity
    text: How used to them are you?
    group: hmi
  - id: hmi-consistency
    title: Consistency
    text: Do labels, symbols, colours and other signals mean the same everywhere?
    group: hmi
  - id: hmi-support
    title: Decision support
    text: Does the system help you work out what is wrong, or what to do?
    group: hmi
  - id: hmi-misleading
    title: Misleading features
    text: Could anything on the screens or panels give you the wrong idea?
    group: hmi
  - id: attitudes-doubt
    title: Past doubt
    text: Have you ever been unsure what the safe thing to do was?
    group: attitudes
  - id: attitudes-written-rule
    title: Written rule for doubt
    text: Is there an official written rule for when you are unsure, such as to shut down?
    group: attitudes
  - id: attitudes-crew-rule
    title: The crew's own rule
    text: >-
      Does the crew have its own understanding of what to do when unsure? Does it differ from the
      official one?
    group: attitudes
  - id: attitudes-backing
    title: Management backing
    text: Do managers clearly back putting safety first, both beforehand and afterwards?
    group: attitudes
  - id: teamwork-needed
    title: Need for a team
    text: Does it take a team to get this under control?
    group: teamwork
  - id: teamwork-division
    title: Who does what
    text: Is the work split between people? Who answers for which part?
    group: teamwork
  - id: teamwork-communication
    title: Communication
    text: Who must tell whom what, and at which steps?
    group: teamwork
  - id: teamwork-leadership
    title: Leadership
    text: Does someone clearly have to be in command?
    group: teamwork
  - id: teamwork-information
    title: Sharing information
    text: How does everyone involved keep each other informed?
    group: teamwork
  - id: teamwork-roles
    title: Shared view of roles
    text: Does everyone involved have the same clear idea of who answers for what?
    group: teamwork
  - id: environment-tools
    title: Tools and equipment
    text: Which tools or equipment do you need? Are they at hand and easy to use?
    group: physical_environment
  - id: environment-access
    title: Access
    text: Is it easy to get to where the job is done?
    group: physical_environment
  - id: environment-effort
    title: Physical effort
    text: Is any of it hard physical work?
    group: physical_environment
  - id: environment-conditions
    title: Working conditions
    text: What conditions would you probably be working in?
    group: physical_environment
  - id: environment-weather
    title: Weather
    text: "For outdoor work: could some kinds of weather make it harder?"
    group: physical_environment
  - id: environment-indoors
    title: Heating and lighting
    text: "For indoor work: is it warm enough and light enough to do the job?"
    group: physical_environment

# §18.1.3
timing:
  - id: first-cue
    title: First cue
    text: >-
      Counting from the physical start of the event, when does the first alarm, sight or sensation
      reach you?
  - id: each-action
    title: Each action
    text: How long does each action within this step take?
  - id: sequence
    title: Repeats and overlaps
    text: Is anything repeated, or done at the same time as something else?
  - id: availability
    title: Equipment and information
    text: Would you have to fetch, or wait for, equipment or information?
  - id: thinking
    title: Thinking and talking
    text: How long does it take to work the problem out and decide, alone or together?
  - id: distractions
    title: Distractions
    text: How much time goes on calls, the radio and people coming in?
  - id: trained-pace
    title: Trained pace
    text: Are you taught to act fast here, or to take your time?
  - id: step-deadlines
    title: Deadlines along the way
    text: Does any step have a time limit of its own, and what happens if it is missed?
  - id: average-operator
    title: An average operator
    text: >-
      How long would an average operator take, working steadily without hesitating? Not the best
      one on board.
  - id: range
    title: Optimistic, conservative
    text: What is an optimistic time for this step, and what is a conservative one?
  - id: real-events
    title: Check against real events
    text: How does this compare with drills and real incidents? Estimates tend to be optimistic.
  - id: one-at-a-time
    title: One person at a time
    text: >-
      Take each person's estimate before the group discusses it, and keep the time available to
      yourself.
  - id: effect
    title: Last action and its effect
    text: When is the last necessary action done, and when does it take effect?

# Figure 26, with offshore examples of our own
guidewords:
  - id: "no"
    title: No, not
    text: >-
      Something expected does not happen. What if gas detection does not trigger the automatic
      shutdown?
  - id: more
    title: More, larger
    text: There is more of something than assumed. What if the leak or the influx is bigger?
  - id: less
    title: Less, smaller
    text: >-
      There is less of something than assumed. What if the one working ballast pump gives reduced
      flow?
  - id: timing
    title: Early, late, never
    text: >-
      Something comes at another time, or not at all. What if the position alarm sounds only once
      the rig is well off station?
  - id: speed
    title: Quicker, slower
    text: Something runs at another rate. What if the rig creeps off position over hours?
  - id: duration
    title: Shorter, longer
    text: Something lasts for a different time. What if the emergency batteries run down sooner?
  - id: partial
    title: Part of, partial
    text: Only some of what is expected happens. What if a shutdown valve stops half closed?
  - id: additional
    title: In addition, as well as
    text: >-
      Something else happens too. What if an unrelated generator fault sets off its own alarms?
  - id: reversed
    title: Reversed
    text: >-
      The opposite of what is assumed happens. What if a ballast valve that was stuck open
      suddenly shuts?
  - id: repeated
    title: Repeated
    text: Something happens again. What if the well kicks a second time?

# Figures 27 (scenario) and 28 (parameter)
characteristics:
  - id: garden-path
    title: Garden path
    text: >-
      Could strong but false early evidence make it look simple, so that the true signs are
      noticed too late?
    group: scenario
  - id: changing-situation
    title: Changing situation
    text: >-
      Could things change after the crew has formed a view and begun to act, without their
      rethinking it?
    group: scenario
  - id: missing-information
    title: Missing information
    text: >-
      Could a key sign be absent because a sensor has failed, none is fitted, or nobody is there
      to report?
    group: scenario
  - id: misleading-information
    title: Misleading information
    text: Could reports mislead by being out of date, predicted, second-hand or translated?
    group: scenario
  - id: masking
    title: Masking
    text: Could other people's work, or automation, hide key evidence or seem to explain it?
    group: scenario
  - id: rival-explanations
    title: Rival explanations
    text: Could several conflicting explanations or responses all look right, and divide the crew?
    group: scenario
  - id: side-effects
    title: Side effects
    text: >-
      Could the first failure, or an action by people or automation, have effects nobody expects
      or understands?
    group: scenario
  - id: impasse
    title: Impasse
    text: >-
      Could the crew get stuck because the procedure or their picture no longer fits, or people or
      resources are missing?
    group: scenario
  - id: late-change
    title: Late change of plan
    text: >-
      Could the plan have to change late on, leaving it untested, the next step unclear or the
      overview lost?
    group: scenario
  - id: dilemma
    title: Dilemma
    text: >-
      Could an unclear plan, or an event that resembles several accidents, leave real doubt about
      what to do?
    group: scenario
  - id: trade-off
    title: Trade-off
    text: >-
      Must the crew weigh options on the spot, such as waiting to see against acting before the
      cause is known?
    group: scenario
  - id: double-bind
    title: Double bind
    text: Could every choice open to the crew have a bad side?
    group: scenario
  - id: high-tempo
    title: High tempo, many tasks
    text: >-
      Could demands outrun the crew as problems grow, cause new ones or combine into unforeseen
      symptoms?
    group: scenario
  - id: no-indication
    title: No indication
    text: Has an indicator failed, or is a reading worked out from an instrument that has?
    group: parameter
  - id: small-change
    title: Small change
    text: >-
      Could a change be so small that it is missed, lulls the crew, suggests a more familiar event
      or upsets a procedure's cue?
    group: parameter
  - id: large-change
    title: Large change
    text: >-
      Could a change be so large that it goes off scale unseen, causes anxiety, suggests a more
      familiar event or upsets a procedure's cue?
    group: parameter
  - id: unexpected-value
    title: Value too low or too high
    text: >-
      Could an unexpected reading pass for normal running or for another accident, or upset a
      procedure's cue?
    group: parameter
  - id: slow-change
    title: Slow change
    text: >-
      Could a reading drift so slowly that it is missed, lulls the crew or suggests a more
      familiar event?
    group: parameter
  - id: fast-change
    title: Fast change
    text: >-
      Could a reading or alarm come and go so fast that it is missed, dismissed as a glitch or
      causes anxiety?
    group: parameter
  - id: simultaneous-changes
    title: Several changes at once
    text: >-
      Could several readings change together, unexpectedly or inconsistently, and be missed or
      leave the situation or procedure unclear?
    group: parameter
  - id: delayed-changes
    title: Delayed changes
    text: >-
      Could several readings respond late, and so be missed, cause confusion or be bent to fit an
      early conclusion?
    group: parameter
  - id: false-indication
    title: False indications
    text: >-
      Could false readings look like routine work, confuse, call for conflicting actions, or make
      an action seem needless or impossible?
    group: parameter
  - id: unexpected-trend
    title: Unexpected trends
    text: >-
      Could readings move in an unexpected direction, or at odd rates relative to each other, and
      confuse the crew?
    group: parameter
  - id: irrelevant-parameter
    title: Irrelevant readings
    text: >-
      Could readings that seem to matter, but do not, mislead the crew by resembling the expected
      scenario?
    group: parameter
  - id: competing-responses
    title: No means, or many options
    text: >-
      Could the readings call for a response the crew lacks the resources for, or for several that
      compete?
    group: parameter

# §14.4
screening:
  - id: error-forcing
    title: Strongly error-forcing
    text: >-
      Are the negative PSFs together so strong that this may be one of the deviations most likely
      to force an error?
  - id: low-recovery
    title: Recovery unlikely
    text: After a first error, is the crew unlikely to put it right before harm is done?
  - id: likely-enough
    title: Likely enough to matter
    text: >-
      Are this deviation and its conditions likely enough to add noticeably to the risk if the HEP
      is high?
  - id: similar
    title: Can be combined
    text: Is it so like another deviation that the two can be analysed as one?

# §19.2.1. Yes means that further analysis is needed.
impact:
  - id: acceptance
    title: Risk acceptance criteria
    text: >-
      With these HEPs in the QRA, does the risk exceed an acceptance criterion, or come
      unacceptably near one?
  - id: high-hep
    title: High HEP
    text: >-
      Is any HEP above 0.01? If so, assess what it contributes; at 0.1 or more, also do an error
      reduction analysis.
  - id: uncertainty
    title: Uncertainty
    text: Does notable uncertainty remain in the data or the HEPs that could not be removed?
  - id: severity
    title: Severe end states
    text: Does a human failure lie on a path to an especially severe end state in the QRA?
