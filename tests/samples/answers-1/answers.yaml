format: 1
answers:
  - query: Q-1a2b3c4d
    outcome: cleared
    reason: The remark is about the prototype; drawing 27-104 shows both monitors.
    by: Magg. Anna Rossi
  - query: [Q-5e6f7a8b, Q-9c0d1e2f]
    outcome: confermato
    reason: I due canali sono alimentati dalla stessa barra.
    by: Ten. Col. Luca Bianchi
