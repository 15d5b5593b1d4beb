# A reviewer's answers to the queries of a verdict:
#   capitolato classify programme.yaml delivery.xlsx --answers answers.yaml
# Remove the # before an answer, and write your own. The verdict prints each, with its reason and name.
format: 1
answers:
#  - query: Q-1a2b3c4d               # the id that the verdict gives
#    outcome: cleared                # cleared (chiarito) finds for the contractor; upheld (confermato) against
#    reason: "The remark is about the prototype; drawing 27-104 shows both monitors."
#    by: your rank and name

# One answer may settle several queries.
#  - query: [Q-5e6f7a8b, Q-9c0d1e2f]
#    outcome: upheld
#    reason: "Both channels run on one bus, as the remarks say."
#    by: your rank and name
