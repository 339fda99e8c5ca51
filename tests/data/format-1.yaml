# Every field of format 1, with invented values. Every later version must open this file and keep all it says.
# Add to it when the format grows; never change or remove what is here.
format: 1
title: Every field of format 1
facility: Blåskjell example rig
client: Example operator
date: "2015-04-17"
analysts: Lead analyst
guideline: The Petro-HRA Guideline, IFE/HR/E-2017/001 (2017)
illustrative: true
scope: |-
  A gas leak.

  Nothing else: no fire, no # of decks.
limitations: "no"
uncertainties: "1.10"
data_collection: Interviews and a walk-through
data_analysis: Task analysis
departures: None of note
participants:
  - {id: cro, role: Control room operator, alias: CRO A, name: Ola Nordmann, experience: 8 years, may_name: true, may_quote: true}
documents:
  - {id: manual, title: Operations manual, reference: OM-1 rev 2, findings: Gives no time limit}
review:
  reviewer: Reviewer
  date: "2015-05-01"
  comments: Check the times
  changes: Times checked
  approver: Approver
  approved: "2015-05-02"
  approved_results: leak 0.01
library: {facility_family: mobile, facility_type: semi-submersible, hazards: [unignited-leak], lessons: Ask for the alarm log early}
report_score_changes: true
conflicts:
  - {id: of-scope, at: [scope], place: scope, kind: clash, kept: A gas leak, other: "[a]", nested: true}
methods:
  audits:
    - id: rig
      title: Example rig
      assessors: [{id: auditor, title: Auditor}]
      ratings:
        B1: {agreed: good, judges: {auditor: fair}, why: Drills are regular}
  audit_judges:
    - id: weigher
      title: Safety adviser
      profession: Engineer
      industry: Drilling
      experience: 10 years
      comparisons:
        top: {scores: {A: 3, B: 5}}
  method_choice:
    criteria: [{id: cost, title: Cost}, {id: fit, title: Fit}]
    candidates: [{id: heart, title: HEART}, {id: slim, title: SLIM}]
    judges:
      - id: chooser
        comparisons:
          top: {pairs: {cost: {fit: 3.0}}}
  hepi:
    curves_source: Invented
    curves: {1: {stress: {0: {weight: 0.2, rating: 80.0}, 100: {weight: 0.3, rating: 20.0}}}}
    lines:
      low: {first: {sli: 10.0, hep: 0.5}, second: {sli: 90.0, hep: 0.001}, source: Invented}
    risk_matrix: {critical: {A: high}}
  heie_divisor: hundred
  risk_matrix: {warning: {D: low}}
  tolerable_usd: 10000.0
scenarios:
  - id: leak
    title: Gas leak
    origins:
      - {id: earlier, file: earlier.yaml, study: Earlier study, facility: Other rig, scenario: Leak, task: Respond, taken: "2015-04-16", unconfirmed: [escape], assumptions: [manned], times: true}
    conflicts:
      - {id: of-goal, at: [goal], place: goal, kept: Blow down the segment, other: Isolate the segment}
    score_changes:
      - {id: raised, event: operator, score: procedures, from: nominal, to: low-negative, by: Lead analyst, at: "2015-04-17T11:00:00+02:00"}
    summary: Gas escapes in the compressor module
    qra_context: Ignition model
    success: Blowdown within 5 minutes
    failure: No blowdown
    meeting: {scenario: Agreed}
    description:
      location: {description: Module 3, comments: Naturally ventilated, actions: Get the drawing}
    assumptions:
      - {id: manned, text: The control room is manned, basis: Manning plan, status: confirmed}
    actions:
      - {id: drawing, text: Get the drawing, owner: Analyst, outcome: Received, done: true}
    deviations:
      - id: at-night
        title: At night
        guideword: "no"
        description: One operator is away
        characteristics: [garden-path]
        screening: {error-forcing: {answer: "yes", note: Fewer people}}
        decision: analyse
        reason: It could matter
        scenario: night
    questions:
      - {id: own, text: "Who calls the bridge?", psf: teamwork}
    interviews:
      - id: first
        title: Day shift
        started: "2015-04-17T09:30:00+02:00"
        participants: [cro]
        answers:
          - {id: own, question: "Who calls the bridge?", psf: teamwork, text: I do, deferred: parked, speaker: cro, at: "2015-04-17T09:31:05.250+02:00"}
    notes:
      - {id: remark, at: "2015-04-17T09:40:00+02:00", speaker: cro, place: Tasks, text: "Three manuals #procedures @[press] 漢字", verbatim: true}
    observations: {understanding: The alarm list is long}
    aids:
      usability:
        - {id: form, participant: cro, answers: {use-often: agree}}
      checklists:
        heuristics: {status: {answer: "no", note: Status is clear}}
    goal: Blow down the segment
    plan: Do 1, then 2
    tasks:
      - id: respond
        title: Respond to the alarm
        plan: In order
        cue: Horn
        feedback: Lamp
        hmi: Panel
        who: CRO
        procedure: OM-1
        difficulties: Noise
        assumptions: At the desk
        notes: Seen twice
        steps:
          - {id: press, title: Press blowdown}
      - {id: log, title: Write the log, screened_out: After the event}
    runs:
      - id: run
        title: First run
        started: "2015-04-17T10:00:00+02:00"
        elapsed: 12.5 s
        running_since: "2015-04-17T10:01:00+02:00"
        excluded: true
        marks:
          - {id: begin, at: 2 s, task: press}
          - {id: aside, at: 4 s, kind: remark, text: Looks for the key}
    timeline:
      first_cue: {low: 1 s, likely: 2 s, high: 4 s}
      cue: Horn
      available: 5 min
      basis: Dispersion study
      candidates:
        - {id: short, available: 2 min 30 s, basis: Large leak}
      steps:
        - {id: pressing, title: Press, task: press, who: CRO, start: 5 s, duration: {low: 18 s, likely: 20 s, high: 25 s}, note: Timed}
        - {id: walking, optional: true, estimates: {cro: 40 s}}
        - {id: valve, after: [pressing], duration: 30 s, effect: true, optional: true}
      confirmed: f0000000000000000
    taxonomy: tracer
    errors:
      - id: omitted
        task: press
        mode: tracer-omission
        description: Does not press
        consequence: Leak goes on
        effect: direct
        recovery: A colleague notices
        recovery_potential: medium
        analyse: "yes"
        psfs: {procedures: negative}
        events: [operator]
        note: Seen in a drill
    events:
      - {id: horn, hardware: true, given: {probability: 1.0e-5, source: Invented}}
      - {id: beacon, hardware: true, given: {probability: 0.2}}
      - {id: alarm, hardware: true, fault_tree: top}
      - {id: colleague, given: {probability: 0.1}}
      - {id: escape, given: {probability: 0.3}}
      - id: operator
        title: No blowdown
        description: Not within 5 minutes
        task: press
        final_action: true
        method: petro_hra
        petro_hra:
          time: nominal
          procedures:
            level: low-negative
            why: Spread over three manuals
            why_was_for: high-negative
            cites: ["note:remark", "answer:first/own", "observation:understanding", "checklist:heuristics", usability]
            unconfirmed: true
        operators: {estimate: 0.02, rank: 1, comment: Unlikely}
        unconfirmed: true
        heart:
          task: F
          why: By procedure
          basis: p95
          conditions:
            - {epc: 34, proportion: 0.4, hours: 2.0, why: A quiet shift}
            - {epc: 37, proportion: 0.1, extra_people: 2}
          cold: {assessed: true, governs: physical, why: Winter, proportions: {physical: {2: 0.5}}}
        spar_h:
          part: both
          diagnosis: {stress: {level: high, why: Gas alarm}}
          action: {time: extra}
        slim:
          ratings: {training: {agreed: 60.0, judges: {panellist: 55.0}, why: Yearly drills}}
        therp:
          elements:
            - id: read
              title: Read the gauge
              nominal: 0.003
              reference: Invented
              slim: {ratings: {training: {agreed: 70.0}}}
              people: 2
              dependence: {2: high}
              factors: [{id: stress, title: Stress, multipliers: {1: 2.0}}]
              why: Two read it
        human_factors:
          error: alarm
          nominal: 0.003
          error_factor: 5.0
          source: Invented
          already_shaped: true
          bounds: typed
          lower: 0.0006
          upper: 0.015
          role: enabling
          attributes: {B1: {influence: high, why: Rarely drilled}}
        hepi: {action: muster, mitigated: true}
        heie:
          part: action
          task: custom
          custom: {p5: 0.001, p50: 0.003, p95: 0.009}
          why: A routine action
          hours: 4.5
          basis: anchor
          levels: {stress: high}
          extra_factors: [{id: noise, title: Noise, action: 2.0, diagnosis: 3.0}]
    gates:
      - {id: top, title: No alarm, any: [both, vote, either]}
      - {id: both, all: [horn, beacon]}
      - {id: vote, at_least: 2, of: [horn, lit, never]}
      - {id: lit, not: [beacon]}
      - {id: either, xor: [horn, never]}
      - {id: never, constant: false}
    event_tree:
      initiator: Leak
      frequency: 0.02
      end_states:
        - {id: safe, title: Blown down, severity: negligible, acceptable: true}
        - {id: fire, title: Fire, severity: major}
      success: safe
      branches:
        - event: alarm
        - event: operator
          recovery:
            - event: colleague
              dependence: complete
              circumstances: {same_crew: "yes", close_in_time: "yes", same_location: "yes", new_cues: "no"}
              why: Same desk
              waive_floor: Only the second in a row
          then: [{event: escape}]
          end_state: fire
    scorings:
      - {id: second, analyst: Second analyst, worksheets: {operator: {time: moderate-negative}}}
      - {id: third, analyst: Third analyst, in_progress: true}
    consensus: {operator: {time: nominal}}
    responses:
      - {id: a-finding, reason: Accepted, facts: As they were, at: "2015-04-18T08:00:00+02:00"}
    impact: {acceptance: {answer: "no"}}
    measures:
      - id: card
        title: One response card
        kind: improve-psf
        description: Gather the criteria
        errors: [omitted]
        psfs: [procedures]
        owner: Operations
        status: accepted
        chosen: true
        what_if:
          operator: {petro_hra: {procedures: nominal}, why: All in one place}
          colleague: {probability: 0.05}
    methods:
      unconfirmed: true
      slim:
        judges: [{id: panellist}]
        factors:
          - {id: training, title: Training, rank_score: 5.0, weight: {agreed: 1.0}}
        keep_top: 1
        weights_by_ahp: true
        anchors:
          - {id: best, sli: 100.0, hep: 0.0001, source: Invented}
          - {id: worst, sli: 0.0, hep: 0.5}
      audit: rig
      other_causes: [{id: corrosion, title: Corrosion, frequency: 0.001}]
      muster:
        person: Operator on deck
        answers: {initiator: gas-release}
        points: {job: 20}
        renormalise: true
        actions:
          - id: muster
            number: 1
            title: Detect the alarm
            phase: awareness
            judged: {stress: {weight: 1.0, rating: 50.0, optimal: 90.0}}
            why: Noisy deck
            consequence: egress
            severity: high
            measures: More beacons
            improvements: {stress: 30.0}
            severity_after: low
      emergency:
        procedure: Isolate and blow down
        commands: 2
        hours: 1.0
        basis: curve
        levels: {time: nominal}
        extra_factors: [{id: dark, action: 1.5, diagnosis: 1.5}]
        nodes:
          diagnosis: {task: A, why: Unfamiliar, levels: {stress: extreme}}
          command: {task: custom, custom: {p5: 0.001, p50: 0.002, p95: 0.004}}
          slip: {probability: 0.01, source: Invented}
        after_error: 0.5
        vulnerability: {all_correct: 0.01, verification_fails: 0.1, wrong_commands: {1: 0.3, 2: 0.6}, wrong_diagnosis: 0.9, why: Invented}
      severities: {operator: {severity: critical, why: Fire}}
      damages: {fire: {class: 5, usd: 2000000.0, why: Module lost}}
      with_measure:
        card:
          events:
            operator:
              heart: {task: G}
              spar_h: {action: {procedures: nominal}}
              slim: {ratings: {training: {agreed: 80.0}}}
              therp: {elements: [{id: read, nominal: 0.001}]}
              human_factors: {nominal: 0.001}
              hepi: {mitigated: true}
              heie: {levels: {stress: nominal}}
          audit: {B1: {agreed: excellent}}
          emergency: {levels: {time: extra}}
  - id: night
    derived_from: leak
