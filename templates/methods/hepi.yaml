# The human error probability index for offshore musters, from Khan, Amyotte and DiMattia (2006).
sheets:
  hepi:
    title: HEPI
    purpose: Takes the HEP of one action of this scenario's muster.
    limits: Musters only; the published curves are missing, so weights and ratings are judged or imported.
    source: Khan, Amyotte and DiMattia (2006)
    result: HEP
  muster:
    title: HEPI muster
    purpose: One person's muster, its risk and mitigation.
    limits: The published curves are missing, so most values are judged; one HEP line is rebuilt from two rounded points.
    source: Khan, Amyotte and DiMattia (2006)
    result: Highest action HEP

help:
  action: An action of this scenario's muster.
  mitigated: Takes the action's HEP after its mitigation.
  person: One study covers one person. Say who, where and doing what.
  questionnaire: Twelve questions give six rankings, where higher is worse. Rankings find an action's numbers on imported curves; for a judged action they are only context.
  points: The published points for this answer are illegible, so give your own. Typed points are flagged in the result.
  totals: A typed total replaces the answers to its question, and is flagged in the result.
  renormalise: Divides each action's weights by their sum. The paper uses them as they are read.
  standard_actions: The paper's 17 scored actions. Only the first is named there; the other names are recalled from the muster literature and unverified, so check them.
  judge_by_phase: The way to a result without curves. Weigh and rate six factors once for each of four phases, then make exceptions by action. The action names after the first are recalled from the muster literature and unverified, so check them.
  phase: Its weights, ratings and severity hold for every action of the phase, unless the action has its own. Its last rows can copy the phase before.
  exception: Set only what differs from its phase; the rest follows the phase.
  as_before: Copies the weights and ratings of the phase before, so that you change only what differs.
  importance: How much this factor decides success in this phase, compared with the other five. The scale is ours.
  condition: How good this factor is for this person in this phase. The scale is ours.
  number: Finds this action on the imported curves.
  weight: The workshop's weight, 0 to 1. On an action it overrides its phase's, and sets the curves aside.
  rating: The workshop's rating, from 0 (worst) to 100 (best).
  optimal: The best rating that could be reached. Needed only for mitigation.
  measures: "Training: alarm recognition, drills at irregular times, drill feedback, panic studies, prompt removal of inhibits, veterans helping others. Procedures and management: alarm upkeep and tests, a bad-weather survey, fewer alarm types, distinct clothing and buddies for newcomers, a location board, radios, call buttons. Equipment: full coverage, sound with light, reviews of technology and regulations."
  improvement: How much of the way from its rating to its optimal rating the measures take this factor, in per cent.
  severity_after: Judge the severity afresh, with the measures in place.
  reference: Curves, HEP lines and the levels of the risk matrix, for every muster of the study.
  import: "A CSV file with the columns action, psf, ranking, weight and rating, and at least two rankings for each action and factor."
  line: Two anchors turn an index into a HEP within this band. Take two actions whose HEP the team knows from drills or can defend, and give the index and HEP of each. The HEP must fall as the index rises.
  levels: The paper shades its cells in three levels and wants the upper two mitigated. The shading is lost, so a cell has no level until you give it one.

# Table 1. An answer without `points` is illegible in our copy; an `unsure` one is placed by reading order only.
questions:
  - {key: initiator, feeds: [S, C, E], rows: [initiator]}
  - {key: immediate_risk, feeds: [S, C, E], rows: [immediate_risk]}
  - {key: weather, feeds: [S, C, A], rows: [sky, wind, temperature]}
  - {key: time, feeds: [S, C], rows: [time]}
  - {key: job, feeds: [T], rows: [job]}
  - {key: experience, feeds: [T, X], rows: [time_offshore, hitches, past_musters]}
  - {key: familiarity, feeds: [S, C, X], rows: [familiarity]}
  - {key: job_complexity, feeds: [C], rows: [job_complexity]}
  - {key: escalation, feeds: [S], rows: [escalation]}
  - {key: whereabouts, feeds: [S, C, E], rows: [location, egress]}
  - {key: on_board, feeds: [S, C], rows: [on_board]}
  - {key: training, feeds: [S, C, T], rows: [first_aid, gas_detection, rescue, fire_fighting]}

answers:
  initiator:
    - {key: drill, points: 0}
    - {key: man-overboard, points: 10}
    - {key: gas-release, points: 20}
    - {key: fire, points: 30}
    - {key: fire-and-explosion, points: 30}
    - {key: ship-collision, points: 20}
    - {key: spill, points: 20, unsure: true}
    - {key: helicopter-crash, points: 20, unsure: true}
    - {key: man-down}
  immediate_risk:
    - {key: none, points: 0}
    - {key: may-hinder, points: 10, meaning: It may hinder the muster or injure someone.}
    - {key: threatens-life, points: 30, meaning: It threatens the platform and life.}
  sky:
    - {key: sun-or-cloud, points: 0}
    - {key: rain, points: 10}
    - {key: snow, points: 20, unsure: true, meaning: Snow or sleet.}
    - {key: snow-storm, points: 30, unsure: true}
    - {key: heavy-fog}
  wind:
    - {key: none, points: 0, unsure: true}
    - {key: windy}
    - {key: significant, points: 20}
    - {key: hurricane, points: 30}
    - {key: tornado, points: 30}
  temperature:
    - {key: extreme-cold, points: 30, meaning: Below -30 °C.}
    - {key: very-cold, points: 20, meaning: From -30 to -21 °C.}
    - {key: freezing, meaning: From -20 to 0 °C.}
    - {key: mild, meaning: From 1 to 30 °C.}
    - {key: hot, meaning: Above 30 °C.}
  time:
    - {key: day, points: 0}
    - {key: night, points: 20}
    - {key: crew-change, points: 20}
    - {key: small-hours, points: 30, meaning: "From 00:00 to 06:00."}
  job:
    - {key: operator, points: 10}
    - {key: engineer, points: 20}
    - {key: maintenance, points: 20}
    - {key: administration, points: 30}
    - {key: kitchen, points: 30}
    - {key: cleaning, points: 30}
  time_offshore:
    - {key: under-6-months, points: 40}
    - {key: under-4-years, points: 30, meaning: "From 6 months to 3 years; by our choice, up to 4."}
    - {key: 4-to-10-years, points: 20}
    - {key: over-10-years, points: 10}
  hitches:
    - {key: regular}
    - {key: irregular}
    - {key: rare}
  past_musters:
    - {key: none, points: 20}
    - {key: up-to-5, points: 10}
    - {key: over-5, points: 0}
  familiarity:
    - {key: routine, points: 10}
    - {key: infrequent, points: 20}
    - {key: new, points: 40, unsure: true}
  job_complexity:
    - {key: simple, points: 10}
    - {key: somewhat-complex, points: 20}
    - {key: very-complex, points: 30}
    - {key: needs-a-team, points: 40, meaning: "Very complex, and a team is needed."}
  escalation:
    - {key: will-not, points: 0}
    - {key: might, points: 10}
    - {key: will, points: 20}
  location:
    - {key: elsewhere, points: 10, meaning: On another deck or platform.}
    - {key: same-deck, points: 20}
    - {key: close-by, points: 30}
  egress:
    - {key: unaffected, points: 0}
    - {key: may-be-affected, points: 10}
    - {key: affected, points: 20}
  on_board:
    - {key: under-25, points: 10, meaning: Under 25 % of the full complement.}
    - {key: 25-to-75, points: 20, meaning: From 25 to 75 % of the full complement.}
    - {key: over-75, points: 30, meaning: Over 75 % of the full complement.}
  first_aid: &trained
    - {key: trained, points: 0}
    - {key: lacking, points: 10}
  gas_detection: *trained
  rescue: *trained
  fire_fighting: *trained

# Tables 5 to 7: the only published reading, for action 1 on the Ocean Odyssey. In the order S, C, T, X, E, A.
published:
  action: 1
  rankings: [170, 190, 40, 40, 100, 30]
  weights: [0.14, 0.08, 0.19, 0.18, 0.22, 0.29]
  ratings: [50, 74, 79, 79, 19, 55]
  optimal: [65, 87, 81, 88, 86, 93]

# The index range of each band, and the two rounded points from which the mid band's line is rebuilt.
bands: {low: [20, 47], mid: [45, 72], high: [76, 88]}
rebuilt: [[62.3, 0.04], [69.8, 0.02]]
# Ours: how far the weights may add from 1 before they are flagged.
weight_tolerance: 0.02

# Ours: the paper has no described scales. Weights are relative, and are divided by their sum.
weights:
  - {value: 0, label: none, meaning: It makes no difference here.}
  - {value: 0.25, label: slight, meaning: It would seldom tip the outcome.}
  - {value: 0.5, label: moderate, meaning: It matters about as much as most.}
  - {value: 0.75, label: strong, meaning: It often decides the outcome.}
  - {value: 1, label: decisive, meaning: Nothing matters more here.}
ratings:
  - {value: 10, label: very poor}
  - {value: 30, label: poor}
  - {value: 50, label: fair}
  - {value: 70, label: good}
  - {value: 90, label: very good}
rating_meanings:
  stress:
    - Life is plainly in danger and seconds count.
    - The danger is near and there is little time.
    - The alarm is real, and its cause is unknown.
    - The danger is distant and there is time.
    - It feels like a drill.
  complexity:
    - Several hard things at once, with conflicting information.
    - A hard choice, or work that is slow to make safe.
    - A few steps with one choice to make.
    - A few familiar steps in a fixed order.
    - One obvious thing to do.
  training:
    - Has never been trained for it.
    - Was told at the induction, and has not practised.
    - Has practised in routine drills only.
    - Practises often, sometimes without warning.
    - Has lately practised this very situation, with feedback.
  experience:
    - First trip offshore.
    - New to this installation, with no real muster.
    - Knows the installation, with no real muster.
    - Has years here and a real muster behind them.
    - Has years here and several real musters behind them.
  event:
    - Fire, blast or gas reaches the person or cuts their route.
    - The event is close by and may spread to the route.
    - The event is on the same deck, and the route is open.
    - The event is on another deck.
    - The event is no threat to the installation.
  atmospheric:
    - Storm, ice or fog makes moving outside dangerous.
    - Wind, snow or darkness slows every move.
    - Rain, wind or night hinders somewhat.
    - Mild weather, with enough light.
    - Calm daylight, or sheltered all the way.

# Table 2, from critical to low.
severities:
  egress: [No refuge can be reached and there is no dry evacuation., The temporary safe refuge cannot be reached or its tasks are left undone., A moderate or long delay., A slight delay.]
  others: [Someone is denied any refuge or dry evacuation., Someone is denied the temporary safe refuge or its tasks., A moderate or long delay to others., A slight delay to others.]
  initiator: [It grows until mustering is impossible., It grows until the muster is in doubt., It grows enough to cause a moderate or long delay., It is unlikely to grow or to delay anyone.]
  health: [Death., Serious injury., Minor or moderate injury is possible., Injury is unlikely.]

# Action 13, collecting a survival suit from the accommodation, has no data in the paper.
actions:
  - {id: action-1, number: 1, phase: awareness, title: Detect the alarm}
  - {id: action-2, number: 2, phase: awareness, title: Identify the alarm}
  - {id: action-3, number: 3, phase: awareness, title: Act accordingly}
  - {id: action-4, number: 4, phase: evaluation, title: Judge if danger is imminent}
  - {id: action-5, number: 5, phase: evaluation, title: Muster if it is}
  - {id: action-6, number: 6, phase: evaluation, title: Make process equipment safe}
  - {id: action-7, number: 7, phase: evaluation, title: Make the workplace safe}
  - {id: action-8, number: 8, phase: egress, title: Follow announcements}
  - {id: action-9, number: 9, phase: egress, title: Choose a route}
  - {id: action-10, number: 10, phase: egress, title: Move along it}
  - {id: action-11, number: 11, phase: egress, title: Assess it on the way}
  - {id: action-12, number: 12, phase: egress, title: Take another if blocked}
  - {id: action-14, number: 14, phase: egress, title: Assist others}
  - {id: action-15, number: 15, phase: recovery, title: Register at the refuge}
  - {id: action-16, number: 16, phase: recovery, title: Report observations}
  - {id: action-17, number: 17, phase: recovery, title: Don a survival suit}
  - {id: action-18, number: 18, phase: recovery, title: Follow the manager's orders}
