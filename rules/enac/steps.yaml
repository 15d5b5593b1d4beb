# The formulas as the derivation shows them. Numbers in brackets are those of Appendix 1.

- terms: mission steps
  title: {it: Passaggi del calcolo del rischio, en: Steps of the risk calculation}
  items:
    inert:
      it: Impatto inerte = 7(2rd + πr²), con r = L/2 + 1 ft e d = 6 ft / tan γ
      en: Inert impact = 7(2rd + πr²), where r = L/2 + 1 ft and d = 6 ft / tan γ
      source: §7, Appendix A
      reading:
        it: >-
          La formula (1) della guida arrotonda le costanti, vale a 45° e omette i detriti: si usa la forma non
          arrotondata dell'Appendice A. A 3° l'Esempio 2 dà perciò 14.988 ft², non i 4.422 stampati.
        en: >-
          The guide's formula (1) rounds its constants, holds at 45° and leaves out debris, so the unrounded
          form of Appendix A is used. At 3° Example 2 thus gives 14,988 ft², not the printed 4,422.
    explosion:
      it: Esplosione = π f (18 ∛(3,57×10⁻⁴ V))²
      en: Explosion = π f (18 ∛(3.57×10⁻⁴ V))²
      source: Appendix A
    debris a:
      it: >-
        Detriti, caso a: R = kd·L/2 + 1 ft non supera s = √7·r, e non aggiunge nulla
      en: >-
        Debris, case a: R = kd·L/2 + 1 ft is within s = √7·r, and adds nothing
      source: Appendix A
    debris b:
      it: Detriti, caso b = (π/2)(R² − s²) + R² arccos(s/R) − s √(R² − s²), con R = kd·L/2 + 1 ft e s = √7·r
      en: >-
        Debris, case b = (π/2)(R² − s²) + R² arccos(s/R) − s √(R² − s²), where R = kd·L/2 + 1 ft and s = √7·r
      source: Appendix A (A12), (A13), (A19)
      reading: &larger
        it: >-
          Se i detriti escono dall'area inerte vale il maggiore tra i casi b e c: la scelta di (A12) e (A13)
          darebbe a certi aeromobili più grandi un'area più piccola.
        en: >-
          Where debris leaves the inert area, the larger of cases b and c stands: the choice of (A12) and
          (A13) would give some larger aircraft a smaller area.
    debris c:
      it: Detriti, caso c = πR² − impatto inerte, con R = kd·L/2 + 1 ft
      en: Debris, case c = πR² − inert impact, where R = kd·L/2 + 1 ft
      source: Appendix A (A12), (A13), (A23)
      reading: *larger
    casualty area:
      it: Ac = impatto inerte + esplosione + detriti
      en: Ac = inert impact + explosion + debris
      source: §7, Appendix A
    agreed area: {it: Area letale concordata, en: Agreed casualty area, source: §7}
    crash unknown: {it: "Affidabilità non nota: Pc = 1", en: "Reliability unknown: Pc = 1", source: §6}
    crash stated: {it: Probabilità di caduta dichiarata, en: Stated crash probability, source: §6}
    crash record:
      it: >-
        Stima bayesiana: Pc = (n + 1) / (N + 2)
      en: >-
        Bayesian estimate: Pc = (n + 1) / (N + 2)
      source: §6, Appendix 1 §7.3
    crash rate:
      it: Pc = p T / k
      en: Pc = p T / k
      source: §6, Appendix 1 §9.1 (18)
      reading: &capped
        it: Una probabilità proporzionale alla durata si ferma a 1.
        en: A probability in proportion to the mission's length stops at 1.
    rescaled: {it: Pc = Pc₀ T / T₀, en: Pc = Pc₀ T / T₀, source: Appendix 1 §9.3, reading: *capped}
    spread:
      it: Media Dc delle M celle, scarto massimo e σ = √(Σ(Di − Dc)² / (M − 1))
      en: Mean Dc of the M cells, largest deviation, and σ = √(Σ(Di − Dc)² / (M − 1))
      source: Appendix 1 §7.4
    overflown:
      it: Zone e tempi dal terreno sotto la rotta, letto in n punti; densità arrotondate per eccesso
      en: Zones and times from the ground under the route, read at n points; densities rounded up
      source: §8, §9
    zone:
      it: Ri = Pci Ac D, con Pci proporzionale al tempo sulla zona
      en: Ri = Pci Ac D, with Pci in proportion to the time over the zone
      source: §9, Appendix 1 §9.2
    risk: {it: Rc = Σ Ri, en: Rc = Σ Ri, source: "§9, Appendix 1 §9.2 (21)"}
    phases:
      it: Rc = Σ Ri, su tutte le zone di tutte le fasi
      en: Rc = Σ Ri, over every zone of every phase
      source: Appendix 1 §9.2 (40)
      reading:
        it: >-
          Le frazioni di tempo sommano a 1 in ogni fase, e le probabilità delle fasi a Pc: dividere una
          missione in fasi uguali non cambia Rc.
        en: >-
          Time fractions sum to 1 in each phase, and the phases' probabilities to Pc: splitting a mission into
          equal phases leaves Rc unchanged.
    uniform density:
      it: >-
        Densità uniforme massima: D = Ec / (Pc Ac)
      en: >-
        Highest uniform density: D = Ec / (Pc Ac)
      source: §9, Appendix 1 §9.1
    per hour: {it: Rischio per ora di volo = Rc / T, en: Risk per flight hour = Rc / T, source: §9}
    plan:
      it: Tempo più lungo con Rc ≤ Ec, per programmazione lineare
      en: Longest time with Rc ≤ Ec, by linear programming
      source: §9, Appendix 1 §9.2 (30)
      reading:
        it: >-
          Gli esempi arrotondano Kc = Ec / (Pc Ac) per eccesso, da 5,9925 a 6: qui non si arrotonda, e i tempi
          sono arrotondati a favore di sicurezza. Un piano non riduce mai Rc allungando la missione a parità
          di Pc (Appendice 1, §9.3).
        en: >-
          The examples round Kc = Ec / (Pc Ac) up, from 5.9925 to 6: here it is not rounded, and times are
          rounded to the safe side. A plan never lowers Rc by lengthening the mission at the same Pc
          (Appendix 1, §9.3).
    remedy:
      it: Pc oppure Ac che, da soli, danno Rc = Ec, arrotondati per difetto
      en: The Pc or the Ac that alone gives Rc = Ec, rounded down
      source: §4, Table 7, step 6.1
