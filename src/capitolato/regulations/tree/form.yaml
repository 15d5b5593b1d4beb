# The job's own argument and options: there is no file to save.

- title: Fault tree
  open: yes
  fields:
    - key: file
      label: File of gates and events
      type: file
      many: yes
      hint: "Open-PSA XML, xlsx, ods, docx, CSV"
      help: "A table has one row for each gate or event, and the example's file shows the columns. If the model is in several files, choose them together."
      source: Cf. AMC 25.1309, Appendix 3
    - key: flight_time
      label: Length of a flight
      example: 2 h
      help: "Turns failure rates into a probability per flight, and the result into one per flight hour."
      source: Cf. AMC 25.1309, Appendix 3
    - key: top
      label: Gate to solve
      help: "The gate to take as the top event. Left blank, every gate that no other uses is solved."
      source: Cf. AMC 25.1309, Appendix 3
