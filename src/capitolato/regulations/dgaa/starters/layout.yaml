# One contractor's way of writing tables. Keep it for their next delivery:
#   capitolato classify programme.yaml delivery.xlsx --layout layout.yaml
# Remove the # before what applies. The verdict prints all that is stated here.
format: 1
contractor: Example Aerospace

# ignore_sheets: [FMEA]            # no part of the delivery
# columns: {severity: S, probability: "P [/h]", software: none}
# roles: {Parere: justification}   # what a column holds, by its header or letter
# ignore_columns: [Component rate] # columns that rate no condition
# vocabulary: civil                # dgaa | civil | mil-std-882

# The contractor's own scales. Once one is given, every value in its column must be listed.
# values:
#   severity: {"5": 1, "4": 2, "3": 3, "2": 4, "1": 4}
#   probability: {"1": E, "2": D, "3": C, "4": B, "5": A}   # or a bound, such as "<1e-7"

# Where a delivery has several files: which are read with the values above, and which without them.
# scales: {fha.xlsx: contractor, engine.csv: standard}
