# The labels and help of the Classify page, by the name of each option or column.

table:
  label: Table of failure conditions
  help: "Choose or drop every file of the delivery: each joins the others, and together they get one verdict."
  source: &analyses Annex C §2.3
trees:
  label: Fault trees
  help: "Open-PSA XML or a table of gates. A gate with a condition's id is its tree, and the higher probability counts."
  source: *analyses
replies:
  label: "Replies to the requirements, if in another file"
  help: The contract's workbook as the contractor returned it. It is compared with the one that was issued.
  source: §2.1.2
previous:
  label: The previous delivery
  help: "Its tables, to list what changed. Or its Excel verdict with the names and dates of those who accepted the risks: an acceptance lapses if its risk is now worse."
  source: &matrix "Annex C §3.1, Table 3"
answers:
  label: File of answers
  help: "Its answers join those given under Queries, and stay for the next delivery. An answer lapses when the words or figures change."
  source: *analyses
layout:
  label: The contractor's layout
  help: A file that keeps the choices below, and the meaning of a contractor's own scales, for the next delivery.
  source: *analyses
delivery:
  label: Name of the delivery
  help: "For the verdict's first page, such as SSA issue B. If empty, the files' names."
  source: *analyses
date:
  label: Date of the verdict
  help: "Day, month and year. If empty, today."
  source: *analyses
contractor:
  label: Contractor
  help: Goes into the layout, to show whose scales these are.
  source: *analyses
strict:
  label: Too few catastrophic conditions do not pass
  help: With under half of those that the contract expects, the verdict is incomplete. Unticked, this is only a reservation.
  source: Annex C §3.2
vocabulary:
  label: Vocabulary of the levels
  help: Needed where probabilities are words, since Remote is not the same level in every standard.
  source: &levels "Annex C §3.1, Table 2"
  options: {dgaa: DGAA (Remote = D), civil: Civil (Remote = C), mil-std-882: MIL-STD-882 (Remote = D)}
sheet:
  label: Sheet
  help: The sheets that count, one on each line. The others are still tried, in case they would change the verdict.
  source: *analyses
ignore_sheet:
  label: Sheet that is no part of the delivery
  help: One on each line. It is not tried, and the verdict says that you left it out.
  source: *analyses
ignore_column:
  label: Column that rates no condition
  help: A header or a letter on each line. It is not tried, and the verdict says that you left it out.
  source: *analyses
encoding:
  label: A CSV's encoding
  help: "Only if accented letters come out wrong: cp1252, for one."
  source: *analyses
id:
  label: ID
  help: Names the condition in the verdict, in exemptions and in its fault tree.
  source: *analyses
severity:
  label: Severity
  help: The category of the worst effect, from 1 (catastrophic) to 4 (minor).
  source: Annex C §3.1
probability:
  label: Probability per flight hour
  help: A figure, a bound such as <1e-7, or a level from A to E.
  source: *levels
index:
  label: Risk index
  help: Severity and level in one cell, as in 2C.
  source: *matrix
description:
  label: Description
  help: What fails, and with what effect.
  source: *analyses
system:
  label: System
  help: Needed where the programme shares out the cumulative limit among systems.
  source: Annex C §3.5
phase:
  label: Flight phase
  help: Where a condition has a row for each phase.
  source: *analyses
single_failure:
  label: Single failure
  help: Whether one failure is enough to cause the condition. Fail-safe forbids that for a catastrophic one.
  source: Annex C §2.2
system_loss:
  label: System loss
  help: Whether the condition loses an RPAS. Those that do are summed against a limit of their own.
  source: "Annex C §2.1, §3.1"
software:
  label: Involves software
  help: If so, the severity gives the software its class.
  source: Annex C §2.7
justification:
  label: Justification
  help: Why an undesirable risk may be accepted. Without one, it fails.
  source: Annex C §3.1
