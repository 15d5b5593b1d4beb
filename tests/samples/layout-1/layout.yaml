format: 1
contractor: Example Aerospace
ignore_columns: [Detection]
columns: {id: Tag, description: What happens, severity: S, probability: L}
values:
  severity: {"5": 1, "4": 2, "3": 3, "2": 4, "1": 4}
  probability: {"1": <1e-9, "2": D, "3": C, "4": B, "5": A}
