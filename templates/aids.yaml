# Checklists that give evidence for a PSF. In all but the usability scale, yes means a problem.
# Session files store the ids, so an id must never change.

# After the System Usability Scale (Brooke, 1996; §14.1.1), reworded, so scores may not match its
# published norms. Scoring relies on the order: odd statements are positive, even ones negative.
usability:
  - id: use-often
    title: Glad to use it often
    text: I would be happy to work with this system often.
  - id: too-complex
    title: Needlessly complicated
    text: It is more complicated than it has to be.
  - id: easy
    title: Easy to work with
    text: I find it easy to work with.
  - id: need-support
    title: Needs expert help
    text: I would need help from a technical expert to work it.
  - id: integrated
    title: Parts fit together
    text: Its different functions fit together well.
  - id: inconsistent
    title: Inconsistent
    text: Too much of it is inconsistent.
  - id: quick-to-learn
    title: Quick to pick up
    text: Most people would pick it up very fast.
  - id: cumbersome
    title: Clumsy
    text: It is very clumsy to work with.
  - id: confident
    title: Sure of myself
    text: I feel very sure of myself when I work with it.
  - id: much-to-learn
    title: Much to learn first
    text: There was a great deal to learn before I could start on it.

# After the ten usability heuristics (Nielsen and Mack, 1994; §14.1.1)
heuristics:
  - id: status
    title: Visible status
    text: Can operators be left unsure what the system is doing, or whether a command has worked?
  - id: real-world
    title: Speaks the user's language
    text: >-
      Do words, symbols or layouts differ from the real plant and the way operators talk about it?
  - id: control
    title: A way back
    text: Is it hard to cancel or undo something chosen by mistake?
  - id: consistency
    title: Consistency
    text: >-
      Does the same thing look or work differently from place to place, or break industry
      convention?
  - id: error-prevention
    title: Error prevention
    text: Does the design make a slip easy, or let a dangerous one through unchecked?
  - id: recognition
    title: No need to memorise
    text: Must operators remember values, options or instructions that could be shown?
  - id: efficiency
    title: Efficiency
    text: Do frequent or urgent actions lack a quick route for a skilled operator?
  - id: clutter
    title: No clutter
    text: Does needless detail compete with what matters?
  - id: error-messages
    title: Useful error messages
    text: Do alarms and error messages fail to say plainly what is wrong and what to do?
  - id: help
    title: Help at hand
    text: Is help missing, hard to find or unrelated to the task?

# §6.3.3
complexity:
  - id: goal
    title: Goals
    text: >-
      Are there several goals or routes to them, especially ones that compete with no clear best
      choice?
  - id: size
    title: Size
    text: >-
      Is there a lot to take in: many cues, many subtasks, or faults that spread to other tasks?
  - id: step
    title: Steps
    text: >-
      Are there many different kinds of mental or physical step, especially ones that run on one
      after another?
  - id: connection
    title: Connections
    text: Are cues and tasks tightly linked, in ways that are not clear?
  - id: dynamic
    title: Dynamics
    text: Is the situation changing, unstable, ambiguous or hard to predict?
  - id: structure
    title: Structure
    text: Are the rules many and at odds with each other, or is the order of the task illogical?

# §6.3.8, Table 19
teamwork:
  - id: leadership
    title: Leadership
    text: >-
      Does the team lack someone who sets out roles, hands out tasks, coordinates, and briefs and
      debriefs?
  - id: monitoring
    title: Mutual monitoring
    text: Would one member's slip go unnoticed, or unmentioned, by the others?
  - id: backup
    title: Backup
    text: Could one member be overloaded without the others seeing it and taking some of the work?
  - id: adaptability
    title: Adaptability
    text: Would the team miss a change in conditions, or keep to its plan regardless?
  - id: orientation
    title: Team orientation
    text: Do members put their own aims first, or brush aside each other's suggestions?
  - id: shared-model
    title: Shared mental model
    text: Do members have different pictures of the task, or fail to foresee what the others need?
  - id: trust
    title: Mutual trust
    text: Do members doubt each other, hold back information, hide mistakes or resist feedback?
  - id: closed-loop
    title: Closed-loop communication
    text: Do messages go unacknowledged, with no check that they arrived and were understood?
