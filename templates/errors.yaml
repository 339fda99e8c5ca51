# Error guidewords, as questions to ask of a task step. They prompt thought; they are not for
# classifying errors. Paraphrased from The Petro-HRA Guideline, IFE/HR/E-2017/001.
# Session files store the ids, so an id must never change.

# SHERPA (Table 6) and the decision errors of Table 7
sherpa:
  - id: A1
    title: Too long or too short
    text: Could the action be kept up for too long, or not long enough?
    group: action
  - id: A2
    title: At the wrong moment
    text: Could it be done too early or too late?
    group: action
  - id: A3
    title: In the wrong direction
    text: Could something be moved, turned or set the wrong way?
    group: action
  - id: A4
    title: Too little or too much
    text: Could it be overdone, or not taken far enough?
    group: action
  - id: A5
    title: Misaligned
    text: Could something be lined up or positioned wrongly?
    group: action
  - id: A6
    title: Right action, wrong object
    text: Could the right thing be done to the wrong control or equipment?
    group: action
  - id: A7
    title: Wrong action, right object
    text: Could the wrong thing be done to the right control or equipment?
    group: action
  - id: A8
    title: Action omitted
    text: Could the action not be done at all?
    group: action
  - id: A9
    title: Action unfinished
    text: Could it be started but not completed?
    group: action
  - id: A10
    title: Wrong action, wrong object
    text: Could the wrong thing be done, and to the wrong control or equipment?
    group: action
  - id: C1
    title: Check omitted
    text: Could the check be skipped?
    group: checking
  - id: C2
    title: Check unfinished
    text: Could only part of the check be made?
    group: checking
  - id: C3
    title: Right check, wrong object
    text: Could the right check be made on the wrong item?
    group: checking
  - id: C4
    title: Wrong check, right object
    text: Could the right item be checked for the wrong thing?
    group: checking
  - id: C5
    title: Check at the wrong moment
    text: Could the check come too early or too late?
    group: checking
  - id: C6
    title: Wrong check, wrong object
    text: Could the wrong item be checked, and for the wrong thing?
    group: checking
  - id: R1
    title: Information not found
    text: Could the operator go without the information they need?
    group: retrieval
  - id: R2
    title: Wrong information found
    text: Could they pick up the wrong information, for instance by misreading a display?
    group: retrieval
  - id: R3
    title: Information only partly found
    text: Could they get only some of what they need to know?
    group: retrieval
  - id: I1
    title: Message not passed on
    text: Could someone who needs to know not be told?
    group: communication
  - id: I2
    title: Wrong message passed on
    text: Could they be told something that is wrong?
    group: communication
  - id: I3
    title: Message incomplete
    text: Could they be told only part of it?
    group: communication
  - id: S1
    title: Selection omitted
    text: Could the operator fail to pick an option, mode or item?
    group: selection
  - id: S2
    title: Wrong thing selected
    text: Could they pick the wrong one?
    group: selection
  - id: D1
    title: Right decision, poor information
    text: Could a correct decision rest on information that is wrong or missing?
    group: decision
  - id: D2
    title: Wrong decision, good information
    text: Could they have the right information and still decide wrongly?
    group: decision
  - id: D3
    title: Wrong decision, poor information
    text: Could wrong or missing information lead to the wrong decision?
    group: decision
  - id: D4
    title: No decision
    text: Could they get stuck and not decide at all?
    group: decision

# TRACEr: external modes (Table 28), then from perception on, internal modes (Figure 29)
tracer:
  - id: tracer-omission
    title: Left out
    text: Could the step not be done at all?
    group: selection-and-quality
  - id: tracer-too-much
    title: Too much
    text: Could the action be taken too far?
    group: selection-and-quality
  - id: tracer-too-little
    title: Too little
    text: Could it not be taken far enough?
    group: selection-and-quality
  - id: tracer-wrong-direction
    title: In the wrong direction
    text: Could it be done the wrong way round?
    group: selection-and-quality
  - id: tracer-wrong-action
    title: Wrong action, right object
    text: Could the right item be operated in the wrong way?
    group: selection-and-quality
  - id: tracer-wrong-object
    title: Right action, wrong object
    text: Could the intended action be applied to another item?
    group: selection-and-quality
  - id: tracer-wrong-action-and-object
    title: Wrong action, wrong object
    text: Could both the action and the item be wrong?
    group: selection-and-quality
  - id: tracer-extraneous
    title: Unneeded action
    text: Could something be done that is no part of the task?
    group: selection-and-quality
  - id: tracer-too-long
    title: Too long
    text: Could the action go on for too long?
    group: timing-and-sequence
  - id: tracer-too-short
    title: Too short
    text: Could it be stopped too soon?
    group: timing-and-sequence
  - id: tracer-too-early
    title: Too early
    text: Could it be done before it should be?
    group: timing-and-sequence
  - id: tracer-too-late
    title: Too late
    text: Could it be done after it should be?
    group: timing-and-sequence
  - id: tracer-repeated
    title: Repeated
    text: Could it be done again by mistake?
    group: timing-and-sequence
  - id: tracer-out-of-order
    title: Out of order
    text: Could the actions be done in the wrong order?
    group: timing-and-sequence
  - id: tracer-message-unclear
    title: Unclear message
    text: Could what is said or sent be hard to understand?
    group: communication
  - id: tracer-record-unclear
    title: Unclear record
    text: Could what is written down be hard to understand?
    group: communication
  - id: tracer-not-obtained
    title: Not asked for or not received
    text: Could the operator fail to ask for information, or fail to get it?
    group: communication
  - id: tracer-message-missing
    title: No message
    text: Could information not be passed on?
    group: communication
  - id: tracer-record-missing
    title: No record
    text: Could information not be written down?
    group: communication
  - id: tracer-message-incomplete
    title: Incomplete message
    text: Could part of the message be left out?
    group: communication
  - id: tracer-record-incomplete
    title: Incomplete record
    text: Could part of the record be left out?
    group: communication
  - id: tracer-message-wrong
    title: Wrong message
    text: Could something untrue be passed on?
    group: communication
  - id: tracer-record-wrong
    title: Wrong record
    text: Could something untrue be written down?
    group: communication
  - id: tracer-detection
    title: Not noticed
    text: Could a sight or sound be missed, noticed late or noticed wrongly?
    group: perception
  - id: tracer-identification
    title: Not identified
    text: Could it be noticed, but identified wrongly, late or not at all?
    group: perception
  - id: tracer-recognition
    title: Not recognised or compared
    text: Could a comparison be wrong, late or not made, as when a faulty read-back is accepted?
    group: perception
  - id: tracer-recall-perceived
    title: Forgets what was seen or heard
    text: Could something just seen or heard be forgotten or misremembered?
    group: memory
  - id: tracer-recall-done
    title: Forgets what was done
    text: Could the operator forget, or misremember, what they have already done?
    group: memory
  - id: tracer-recall-current
    title: Forgets the action in hand
    text: Could they lose track of what they were about to do?
    group: memory
  - id: tracer-recall-later
    title: Forgets a later action
    text: Could something meant for later be forgotten or misremembered?
    group: memory
  - id: tracer-recall-knowledge
    title: Forgets what was learnt
    text: Could a learnt fact or procedure be forgotten or misremembered?
    group: memory
  - id: tracer-judgement
    title: Misjudgement
    text: Could they misjudge how things will develop?
    group: judgement-and-planning
  - id: tracer-planning
    title: Poor plan
    text: Could they have no plan, too little of one, or the wrong one?
    group: judgement-and-planning
  - id: tracer-decision
    title: Poor decision
    text: Could the decision be wrong, late or never made?
    group: judgement-and-planning
  - id: tracer-slip-timing
    title: Slip in timing
    text: Could the intended action come out early, late, too long or too short?
    group: execution
  - id: tracer-slip-position
    title: Slip in positioning
    text: Could a control be moved too far, not far enough, to the wrong place or the wrong way?
    group: execution
  - id: tracer-slip-selection
    title: Slip in selection
    text: Could they hit the wrong key or button while meaning the right one?
    group: execution
  - id: tracer-slip-speech
    title: Slip in communication
    text: Could what they mean to say go unsaid, or come out unclear or wrong?
    group: execution

# IDHEAS proximate causes (Table 29)
idheas:
  - id: idheas-not-perceived
    title: Cue not seen or heard
    text: Could the cue never reach the operator's senses?
    group: detecting
  - id: idheas-not-attended
    title: Cue not attended to
    text: Could it be there to see or hear while their attention is elsewhere?
    group: detecting
  - id: idheas-misperceived
    title: Cue misread or misheard
    text: Could it be taken for something else?
    group: detecting
  - id: idheas-wrong-data
    title: Wrong data
    text: Could their picture of the situation be built on wrong data?
    group: understanding
  - id: idheas-wrong-integration
    title: Pieces put together wrongly
    text: Could they combine the data, their mental models, or the two, in the wrong way?
    group: understanding
  - id: idheas-wrong-frame
    title: Wrong mental model
    text: Could they read the situation through the wrong idea of what is going on?
    group: understanding
  - id: idheas-wrong-goal
    title: Wrong goal or priority
    text: Could they aim at the wrong thing, or put the wrong thing first?
    group: deciding
  - id: idheas-wrong-pattern
    title: Wrong pattern match
    text: Could they match this to a familiar case that it does not fit?
    group: deciding
  - id: idheas-wrong-evaluation
    title: Options misjudged
    text: Could they think an option through wrongly, or weigh the options badly?
    group: deciding
  - id: idheas-not-executed
    title: Intended action not done
    text: Could they mean to act but not do so?
    group: acting
  - id: idheas-wrongly-executed
    title: Intended action done wrongly
    text: Could they choose the right action but carry it out wrongly?
    group: acting
  - id: idheas-team-communication
    title: Team communication fails
    text: Could information fail to get across within the team?
    group: coordinating
  - id: idheas-leadership
    title: Leadership or supervision fails
    text: Could the person in charge direct or oversee the work wrongly?
    group: coordinating
