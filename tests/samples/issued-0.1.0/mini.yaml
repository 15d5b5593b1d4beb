aircraft: {designation: M-1, kind: rpas, mass: 8 kg, size: 2 m}
fleet: {size: 40, service_life: 500 h}
safety: {undesirable_3c: yes, fail_safe: yes}
exemptions:
  - {id: FC-3, probability: 5e-5, justification: No lighter design is feasible.}
