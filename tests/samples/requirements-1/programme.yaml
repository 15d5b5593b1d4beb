format: 1
document: {derivation: no}
aircraft: {kind: aeroplane, origin: military, role: trainer, mass: 7400 kg}
specification: {file: requirements.csv}
provisions: {file: provisions.reqif}
