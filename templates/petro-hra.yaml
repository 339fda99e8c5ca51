# Petro-HRA constants. Figures are from Bye et al., The Petro-HRA Guideline, IFE/HR/E-2017/001;
# the descriptions are paraphrased.

# §6.2.1 and §6.2.4
nominal: 0.01
floor: 0.00001

# Tables 11-20, worst level first. "certain" sets the HEP to 1. Insufficient information is from §8.
# Task complexity 0.1 and Attitudes 0.5 take their names from Table 10, not Tables 13 and 17.
psfs:
  - psf: time
    section: "6.3.1"
    definition: >-
      The effect of the margin between the time operators have before the point of no return and
      the time they need to detect, diagnose, decide and act.
    advice: >-
      Compare the conservative end of the time required with the time available. Score Time only
      on the final actions that settle the outcome. With under 2 minutes available, any level
      better than very high negative needs accurate timings or a strong argument. Pressure that is
      felt but not real belongs to Experience/training.
    levels:
      - level: extremely-high-negative
        multiplier: certain
        meaning: >-
          The task cannot be finished in time. Even the optimistic estimate is no shorter than the
          time available.
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          There is only the bare minimum of time, or close to it; the conservative estimate just
          fits. Operators are under very high pressure or must rush throughout.
      - level: moderate-negative
        multiplier: 10
        meaning: >-
          Time is short but above the minimum, with a small margin over the conservative estimate.
          Operators are under high pressure or must work much faster.
      - level: nominal
        multiplier: 1
        meaning: >-
          Time is sufficient, with a margin over the conservative estimate. Pressure is low, the
          pace is mostly calm, and time neither helps nor hinders.
      - level: moderate-positive
        multiplier: 0.1
        meaning: >-
          There is plenty of time to spare: the margin is at least as long as the task takes.
          Operators feel no pressure and set their own pace.
      - level: not-applicable
        multiplier: 1
        meaning: Time has no bearing here.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: threat_stress
    section: "6.3.2"
    definition: >-
      Expecting or fearing harm, to body or mind: danger to the life of the operator or of others,
      or a blow to self-esteem or professional standing after a wrong call.
    advice: >-
      Ask first whether the stress changes performance on this task, then how strong it is. Judge
      from the consequences of the scenario and what operators tell you. With enough experience or
      training, and training under stress, a threat may not drive performance at all.
    levels:
      - level: high-negative
        multiplier: 25
        meaning: >-
          Very high stress: someone's life, the operator's or another's, is at immediate risk.
      - level: low-negative
        multiplier: 5
        meaning: >-
          Moderate stress: operators feel that they or others are unsafe, or that their
          self-esteem or professional standing is very seriously at stake.
      - level: very-low-negative
        multiplier: 2
        meaning: >-
          Some stress: operators feel that their self-esteem or professional standing is somewhat
          at stake.
      - level: nominal
        multiplier: 1
        meaning: Operators feel no threat stress, and performance does not suffer from it.
      - level: not-applicable
        multiplier: 1
        meaning: Threat stress has no bearing here.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: task_complexity
    section: "6.3.3"
    definition: >-
      How hard the task is in its setting, through any of six factors: goals, size, steps,
      connections, dynamics and structure.
    advice: >-
      Find which of the six factors are present and how badly each affects performance. Some
      matter more than others, and one alone can justify a moderate or very high negative level.
      Look at the whole scenario too: tasks that are simple singly may be complex together.
    levels:
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          Highly complex steps; one or more factors harm performance severely. For instance:
          parallel goals, a mass of cues and steps, doubt over what to do, in what order and to
          what effect, and changing conditions.
      - level: moderate-negative
        multiplier: 10
        meaning: "Moderately complex: one or more factors are present and harm performance."
      - level: very-low-negative
        multiplier: 2
        meaning: >-
          Somewhat complex: one or more factors are partly present and should harm performance
          only a little.
      - level: nominal
        multiplier: 1
        meaning: Not very complex. Complexity neither helps nor hinders.
      - level: moderate-positive
        multiplier: 0.1
        meaning: >-
          Made so simple, and the problem so plain, that a wrong diagnosis is hard to reach: for
          instance noticing one alarm, or an unmistakable sight or sound.
      - level: not-applicable
        multiplier: 1
        meaning: Complexity has no bearing here.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: experience_training
    section: "6.3.4"
    definition: >-
      Whether operators have the knowledge and skill for this very task and scenario, from having
      met it before or from systematic training. Certificates alone do not show this.
    advice: >-
      Weigh how realistic, recent, systematic and well assessed the training is; unused skills
      largely fade within a year. Signs of very high negative: operators cannot explain the steps,
      give differing accounts, or do not believe it could happen. Training is normally expected
      for highly safety-critical tasks.
    levels:
      - level: extremely-high-negative
        multiplier: certain
        meaning: >-
          Deeply learnt knowledge or skill conflicts with the right response here. For instance,
          operators hold a firm idea of how such events run that does not fit this one, so cannot
          be expected to act correctly.
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          No experience or training: operators wholly lack the knowledge and skill to be ready for
          this task and carry it out.
      - level: moderate-negative
        multiplier: 15
        meaning: >-
          Little experience or training: operators lack some of the knowledge and experience
          needed to be ready for this task and carry it out.
      - level: low-negative
        multiplier: 5
        meaning: >-
          Operators have experience or training, but with gaps, so they are not fully ready for
          this task.
      - level: nominal
        multiplier: 1
        meaning: >-
          Experience, training or both have given operators what this task needs. It does not
          hinder them, nor help them greatly.
      - level: moderate-positive
        multiplier: 0.1
        meaning: >-
          Extensive experience, training or both on this very task have left operators thoroughly
          prepared for it.
      - level: not-applicable
        multiplier: 1
        meaning: >-
          Experience and training have no bearing here: the nature of the task makes them
          unnecessary.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: procedures
    section: "6.3.5"
    definition: >-
      The quality and use of the written guidance, on paper or screen, that takes operators
      through decisions and actions, whether read during the task or learnt beforehand.
    advice: >-
      Is there a procedure, and will it be followed? Check it yourself against the task steps:
      correct, clear, well laid out, easy to find, in one place, free of clutter and known.
      Operators may know it so well that it does not drive performance. If having none is normal
      and fully accepted in the industry, choose not applicable.
    levels:
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          There are none, or they are not used in the event or in training, or they mislead so
          badly that they are no help.
      - level: high-negative
        multiplier: 20
        meaning: >-
          Steps and important information are missing; or they are only glanced at in the event or
          in training; or they are highly complex, or very hard to move between.
      - level: low-negative
        multiplier: 5
        meaning: >-
          Complete, but with flaws in layout, wording or structure; or not followed as well as
          they could be; or complex, or somewhat awkward to move between.
      - level: nominal
        multiplier: 1
        meaning: Good enough, and followed. They neither help nor hinder.
      - level: low-positive
        multiplier: 0.5
        meaning: Outstandingly well made and followed, so that operators perform better.
      - level: not-applicable
        multiplier: 1
        meaning: >-
          Procedures have no bearing here, for instance where having none is normal and fully
          accepted in the industry.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: hmi
    section: "6.3.6"
    definition: >-
      How good the displays, controls, software, workstation layout and communication equipment
      are for getting information and acting on it.
    advice: >-
      Judge the interface for this task only, not its general reputation. Count what makes the
      task less reliable, not what merely makes it less efficient. In a walk-through, look at
      controls, displays, labels, consistent coding, sight lines, and whether changing pages hides
      information.
    levels:
      - level: extremely-high-negative
        multiplier: certain
        meaning: >-
          Success cannot reasonably be expected. For instance, the interface lacks the information
          or the means to do the task, or misleads so badly that it will be done wrongly.
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          Major trouble getting information or acting. For instance: a hard workaround as it was
          not built for the task, missing information that a sound decision needs, or page changes
          that get severely in the way.
      - level: moderate-negative
        multiplier: 10
        meaning: >-
          Some trouble getting information or acting. For instance: icons, colours or positions
          that break the conventions operators know, or several page changes that make the task
          harder.
      - level: nominal
        multiplier: 1
        meaning: >-
          Not tailored to this task, but it follows familiar conventions, all safety-critical
          information is easy to reach and nothing gets in the way. It does not hinder, nor help
          greatly.
      - level: low-positive
        multiplier: 0.5
        meaning: >-
          Purpose-built so that people do this task, or this kind of task, as reliably as they
          can.
      - level: not-applicable
        multiplier: 1
        meaning: "The interface has no bearing here: the task does not depend on it."
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: attitudes
    section: "6.3.7"
    definition: >-
      Attitudes to safety and to doing the job properly, together with the open backing operators
      feel from managers for the safe action, even if it is costly or proves needless.
    advice: >-
      Ask whether production can outweigh safety, whether rules are kept, and whether operators
      fear blame for a cautious action. Opinion creeps in easily here, so give the evidence from
      interviews and say exactly why you chose the level. A general impression is not enough.
    levels:
      - level: very-high-negative
        multiplier: 50
        meaning: >-
          Safety gets no priority when it should, or work conduct is extremely poor (not watching,
          asleep). Safety awareness is very low and managers give no backing, e.g. pushing
          production despite clear danger.
      - level: moderate-negative
        multiplier: 10
        meaning: >-
          Managers have not said that safety comes first when it should. Operators are unsure
          whether it does, or unsure of rules that matter for the task.
      - level: nominal
        multiplier: 1
        meaning: >-
          Attitudes to safety and work are adequate, operators are alert to safety, and managers
          back putting it first when it should be. This does not hinder, nor help greatly.
      - level: low-positive
        multiplier: 0.5
        meaning: >-
          Attitudes to safety and work are very good, operators are highly alert to safety, and
          managers explicitly back putting it first when it should be.
      - level: not-applicable
        multiplier: 1
        meaning: Attitudes and management support have no bearing here.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: teamwork
    section: "6.3.8"
    definition: >-
      How well everyone involved, managers included, works as one: leadership, mutual monitoring,
      backup, adaptability, team orientation, shared understanding, trust and closed-loop
      communication.
    advice: >-
      Decide which of the eight factors matter for this task and whether each helps or hinders,
      then judge them as a whole. One vital factor can settle the level. Strong hostility often
      points to trouble in several. Watching the crew at work or in a simulator is better evidence
      than asking.
    levels:
      - level: very-high-negative
        multiplier: 50
        meaning: Very poor on at least one factor that matters for this task.
      - level: moderate-negative
        multiplier: 10
        meaning: Poor on at least one factor that matters for this task.
      - level: very-low-negative
        multiplier: 2
        meaning: Somewhat poor on at least one factor that matters for this task.
      - level: nominal
        multiplier: 1
        meaning: >-
          Adequate on one or more factors that matter for this task. Teamwork does not hinder, nor
          help greatly.
      - level: low-positive
        multiplier: 0.5
        meaning: >-
          Very good on at least one factor that matters for this task, so that the team performs
          better.
      - level: not-applicable
        multiplier: 1
        meaning: "Teamwork has no bearing here: the task needs none."
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.
  - psf: physical_environment
    section: "6.3.9"
    definition: >-
      The tools, access and working conditions of whoever does the task, such as severe weather,
      an awkward location or a stiff valve. The interface is scored under HMI.
    advice: >-
      Meant mainly for work outside the control room; indoor lighting or ventilation seldom
      matters enough. Use the walk-through to judge access, physical effort and weather. If the
      surroundings do not affect the task, the guideline advises not applicable.
    levels:
      - level: extremely-high-negative
        multiplier: certain
        meaning: >-
          The task is impossible, because the place or the tools it needs cannot be reached or are
          not available.
      - level: moderate-negative
        multiplier: 10
        meaning: >-
          Clear physical obstacles: for instance a place that is hard to get to, a manual
          operation that is awkward or strenuous, or extreme weather that hampers the work.
      - level: nominal
        multiplier: 1
        meaning: The surroundings make no difference to performance.
      - level: not-applicable
        multiplier: 1
        meaning: The physical surroundings have no bearing here.
      - level: insufficient-information
        multiplier: 1
        meaning: >-
          Too little is known to choose a level. It counts as x1; record what is missing, and find
          out if you can.

# Table 21
double_counting:
  - pair: [time, task_complexity]
    advice: >-
      A complex task usually takes longer. If that is its whole effect, score only Time. Score
      complexity as well only with evidence that it matters beyond the time taken.
  - pair: [time, experience_training]
    advice: >-
      If operators believe they have far more or far less time than they really do, their picture
      of the scenario is wrong: score that under Experience/training.
  - pair: [time, teamwork]
    advice: >-
      If teamwork only slows the job or speeds it up, score only Time. Score both if teamwork also
      drives performance in other ways.
  - pair: [threat_stress, attitudes]
    advice: >-
      Where the stress comes from poor attitudes or a lack of management backing, that is the main
      driver: score only Attitudes as negative.
  - pair: [threat_stress, experience_training]
    advice: >-
      Experience and training lessen stress. If they are high, or operators have had adequate
      training under stress, do not treat Threat stress as a driver.
  - pair: [task_complexity, procedures]
    advice: >-
      Complex procedures belong under Procedures. Score Task complexity as well only if the task
      itself is complex or simple enough to drive performance.
  - pair: [task_complexity, hmi]
    advice: >-
      If the interface is what makes the task complex or simple, score HMI. Score Task complexity
      as well only if the task itself also drives performance.
  - pair: [task_complexity, experience_training]
    advice: >-
      If the task is complex or simple because of how much the operators have practised it, score
      Experience/training and not Task complexity.
  - pair: [task_complexity, teamwork]
    advice: >-
      The more complex the task, the more it may ask of the team. Decide whether the main driver
      is the complexity, the teamwork or both.
  - pair: [experience_training, procedures]
    advice: >-
      Practice with the procedures themselves belongs under Procedures. A poor procedure may not
      drive performance if training makes up for it.
  - pair: [experience_training, hmi]
    advice: >-
      Practice with the interface belongs under HMI. A poor interface may not drive performance if
      operators are very used to it.
  - pair: [experience_training, teamwork]
    advice: >-
      Practice at working as a team belongs under Teamwork. Where it is adequate, the team will
      probably perform better.
  - pair: [attitudes, teamwork]
    advice: >-
      When managers take part in the response as members of the team, score their influence under
      Teamwork and not Attitudes.
