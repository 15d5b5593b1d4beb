format: 1
contractor: Example Aerospace
roles:
  Tag: id
  What happens: description
  Model A: other
  Model B: probability
  Duplex: fail_safe
  Position: justification
  H: mitigations
