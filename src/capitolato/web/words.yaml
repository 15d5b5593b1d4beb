# The page's own words. Their translations are in the catalogues.
skip: Skip to the content
language: Language
pages: Pages
tagline: Aircraft safety requirements and checks
welcome: "Every decision shows its facts, its rule and its paragraph. A missing fact is reported, never assumed."
footer: "Capitolato {version}. Everything stays on this computer, and nothing is kept unless you save it. No authority has endorsed the product."
overlay: "An office's own rules apply: {name}"

rules: Rules
rules_title: Browse the rules
rules_about: "Every table, with its citation and its readings."

open: Open…
save: Save
clear: Clear
example: Example
discard: "Discard the changes that are not saved?"
assess: Assess
working: Working…
ready: The result is up to date.
start: "Fill in the form, open a file or start from the example."
stale: "The data has changed: press Assess."
to_mend: To mend or complete
more_faults: "More faults: {n}"
needed: This is needed.
no_server: "Capitolato does not answer: start it again and retry. What you typed is kept."
failed: Capitolato met an internal error. What you typed is kept.
too_large: "Together the files are over {n} MB: make them smaller, or use the command line."
unreadable: "{name} cannot be read: choose it again."
same_name: "Two different files are called {name}: rename one and choose it again."
quoted: "“{name}”"
download: Download
document_lang: The document's language
both: Italian and English
"yes": "yes"
"no": "no"
unstated: not stated
add: Add
remove: Remove
choose: Choose…
no_file: no file
to_attach: "{name}: to be attached"
in_file: set in the file
for_example: "e.g. {value}"
kept: "Keys that are kept but not shown: {keys}"

compare: Compare with the contracted programme
old: The programme as contracted
programme: Programme
no_programme: "The programme comes first: open its file, or fill it in on the Draft page."
mend_programme: "The programme has something to mend or complete: press Edit."
issued: "as issued, with the fingerprint {fingerprint}"
edit_programme: Edit
whole_table: A table
one_condition: One condition
table: Table of failure conditions
drop: "Drop xlsx, xls, ods, docx or CSV files here, or the workbook that the contractor returned."
previous: The previous delivery
replies: "Replies to the requirements, if in another file"
options: "Columns, vocabulary and other files"
confirm: "The table can be read in more than one way: please confirm."
go: Classify | button
sheet: Sheet
ignore_sheet: Sheet that is no part of the delivery
ignore_column: Column that rates no condition
layout: The contractor's layout
trees: Fault trees
phase: Flight phase
encoding: A CSV's encoding
vocabulary: Vocabulary of the levels
dgaa_words: DGAA (Remote = D)
civil_words: Civil (Remote = C)
mil-std-882_words: MIL-STD-882 (Remote = D)
column: "Column: {name}"
id: ID
description: Description
system: System
severity: Severity
probability: Probability per flight hour
single_failure: Single failure
system_loss: System loss
software: Involves software
justification: Justification
definitions: Severity definitions
alone: The sums and the share of 1D can be checked only on a whole table.
matrix: Matrix and conditions
pick_cell: Choose a cell to see its conditions.
search: Search
all: All cells
showing: "{from}–{to} of {n}"
none: Nothing matches.
earlier: Previous
later: Next
close: Close
findings: Findings
outcome: Outcome
why: How it was classified
facts: Facts
rule: Rule
result: Result
source: Source
regulation: Regulation
