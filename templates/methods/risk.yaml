# From HEPs to risk, after Noroozi (2013).
sheets:
  series:
    title: Series total
    purpose: The chance that any task of a job goes wrong.
    limits: Assumes independent tasks that must all succeed, and no recovery.
    source: Noroozi (2013), chapter 7 equation 2 and chapter 8 equation 3
    result: Series total
  risk_matrix:
    title: Risk matrix
    purpose: Places each task by its HEP and its severity.
    limits: The published colours are lost, so the levels of the cells must come from the company.
    source: Noroozi (2013), Tables 5.10 and 5.11
    result: Tasks at high risk
  monetary_risk:
    title: Monetary risk
    purpose: Frequency times damage, over the event tree.
    limits: Damage classes are the source's round figures in USD, not costings.
    source: Noroozi (2013), Tables 7.8, 7.9, 8.7 and 8.8
    result: USD a year

help:
  levels: The level of each cell, for the whole study.
  frequency: How often a year the job is done, or the initiating event happens.
  usd: Replaces the amount of the class.
  tolerable: The most risk that your company tolerates for the whole facility, in USD a year.

# The lowest HEP of each band. A shared edge belongs to the higher band.
bands: {A: 0.1, B: 0.01, C: 0.001, D: 0.0001}

severities:
  critical: Death.
  high: Serious injury.
  medium: Minor to moderate injury.
  low: Injury is unlikely.
  warning: Something is not implemented.

# Ours, as a placeholder. With A to D as 1 to 4, the highest sum of severity and band at each level.
placeholder: {high: 3, medium: 5}

# Appendices 7.1 and 8.1. The scale runs the opposite way to the matrix's.
classes:
  1: {usd: 0, meaning: "No loss. No injury or damage; noticed in the unit."}
  2: {usd: 5e3, meaning: "10 to 10,000 USD. First aid; a brief stop; effects around the unit; noticed on the line."}
  3: {usd: 2.5e5, meaning: "10,000 to 500,000 USD. One in hospital; one unit damaged; effects around the line; noticed in the plant."}
  4: {usd: 2.5e6, meaning: "0.5 to 5 million USD. Several in hospital; several units damaged; effects within the plant; noticed in the complex."}
  5: {usd: 2.5e7, meaning: "5 to 50 million USD. A life threatened; one unit lost; minor effects off site; local media."}
  6: {usd: 2.5e8, meaning: "50 to 500 million USD. One death; a major part lost; a public advisory; regional media."}
  7: {meaning: "Over 500 million USD: type the amount. Several deaths; all lost; evacuation; national media."}
