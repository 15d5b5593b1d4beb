format: 1
contractor: Example Aerospace
values:
  severity: {"5": 1, "4": 2, "3": 3, "2": 4, "1": 4}
scales: {airframe.csv: contractor, engine.csv: standard, last-year.xlsx: standard}
