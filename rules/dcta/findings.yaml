# Cases that the instruction leaves to the authority. Any `fail` refers the flight to it, whatever the risk.

- facts: flight
  title: {it: Dati del volo, en: Flight data, pt: Dados do voo}
  declare:
    crowds: {type: flag, key: operation.crowds}
    crowds_stated: {type: flag}
    several_autopilots: {type: flag}
    autopilot: {type: text}
    wing_in_doubt: {type: flag}
    own_reach: {type: flag}
    objective: {type: probability, range: objective > 0, key: operation.objective}
    disc: {type: flag}
    ellipse_fatalities: {type: probability, range: ellipse_fatalities >= 0}
    disc_lowers_risk: {type: flag}
    uncredited_fatalities: {type: probability, range: uncredited_fatalities >= 0}
    credit_lowers_risk: {type: flag}
    fatalities_beneath: {type: probability, range: fatalities_beneath >= 0}
    mapped: {type: flag}
    outside_share: {type: share, range: 0 <= outside_share <= 1}
    impact: {values: [glide, dive, parachute], terms: impacts}
    energy: {type: energy, range: energy >= 0 J, key: aircraft.impact_speed}
    protection: {type: number, range: 0 <= protection <= 1}
    stated_area: {type: flag}
    justified: {type: flag}
    has_sites: {type: flag}
    sourced_sites: {type: flag}
    unsourced_sites: {type: flag}
    density_sourced: {type: flag}
    out_of_reach: {type: time, range: out_of_reach >= 0 s}
    any_glide: {type: flag}

- terms: impacts
  title: {it: Tipi di impatto, en: Types of impact, pt: Tipos de impacto}
  source: §3.2.8, §5.2.4
  items:
    glide: {it: planata, en: glide, pt: planeio}
    dive: {it: picchiata, en: dive, pt: mergulho}
    parachute: {it: paracadute, en: parachute, pt: paraquedas}

- ruleset: flight findings
  title: {it: Rilievi sul volo, en: Findings on the flight, pt: Constatações sobre o voo}
  statuses: [fail, open, review]
  rules:
    - id: crowds
      when: crowds
      status: fail
      data: {undecided: silent}
      source: §7.1.1
      text:
        it: >-
          Le densità non comprendono gli assembramenti. Sorvolarne uno richiede la valutazione e
          l'approvazione dell'autorità competente.
        en: >-
          The densities leave out crowds. Flying over one needs the competent authority's assessment and
          approval.
        pt: >-
          As densidades não incluem aglomerações. Sobrevoá-las exige avaliação e aprovação da autoridade
          competente.
    - id: crowds-unstated
      when: not crowds_stated
      status: open
      data: {rule: crowds}
      source: §7.1.1
      text:
        it: Non è dichiarato se si sorvolano assembramenti, che richiedono l'approvazione dell'autorità.
        en: It is not stated whether a crowd is flown over, which would need the authority's approval.
        pt: Não foi declarado se há sobrevoo de aglomerações, que exige aprovação da autoridade.
    - id: worst-autopilot
      when: several_autopilots
      status: review
      source: §7.2.3
      text:
        it: La missione è eseguita in modi diversi secondo l'autopilota. Vale il caso peggiore, {autopilot}.
        en: The autopilot decides how this mission is flown. The worst counts, which is {autopilot}.
        pt: O modo de executar esta missão depende do piloto automático. Vale o pior caso, {autopilot}.
    - id: fixed-wing
      when: wing_in_doubt
      status: review
      source: §1.1.1, §10
      text:
        it: >-
          L'aeromobile deve essere ad ala fissa, ma la missione è per l'autopilota di un aeromobile ad ala rotante.
          Dichiarare il tipo di ala.
        en: The aircraft must have a fixed wing, but the mission is for a rotorcraft's autopilot. State the kind of wing.
        pt: >-
          A aeronave deve ser de asa fixa, mas a missão é para o piloto automático de uma aeronave de asa rotativa.
          Declare o tipo de asa.
    - id: objective-missed
      when: fatalities > objective
      status: fail
      data: {undecided: silent}
      source: §7.3.1
      text:
        it: Il volo supera l'obiettivo di {objective} fissato dall'autorità.
        en: The flight is over the objective of {objective} that the authority set.
        pt: O voo excede o objetivo de {objective} fixado pela autoridade.
    - id: disc-dilutes
      when: disc and disc_lowers_risk
      status: fail
      source: Annex 5.2, eq. 27
      text:
        it: >-
          Il disco diluisce la densità media: le semiellissi danno {ellipse_fatalities}, che cambia l'esito.
        en: >-
          The disc dilutes the mean density: the half-ellipses give {ellipse_fatalities}, which changes the
          outcome.
        pt: >-
          O disco dilui a densidade média: as semielipses dão {ellipse_fatalities}, o que muda o resultado.
    - id: disc
      when: disc and not disc_lowers_risk
      status: review
      source: Annex 5.2, eq. 27
      text:
        it: >-
          Il disco è cautelativo solo per la verifica semplificata. Le semiellissi danno {ellipse_fatalities}.
        en: >-
          The disc is conservative only for the simplified check. The half-ellipses give {ellipse_fatalities}.
        pt: O disco só é conservador na verificação simplificada. As semielipses dão {ellipse_fatalities}.
    - id: unjustified-credit
      when: credit_lowers_risk
      status: fail
      source: §3.2.5, §5.2.5, Annex 2.2, Table 1
      text:
        it: >-
          Senza i fattori di protezione e le superfici non giustificati NF è {uncredited_fatalities}, che
          cambia l'esito.
        en: >-
          Without the protection factors and surfaces that nothing justifies, NF is {uncredited_fatalities},
          which changes the outcome.
        pt: >-
          Sem os fatores de proteção e as superfícies não justificados, NF é {uncredited_fatalities}, o que
          muda o resultado.
    - id: off-the-map
      when: outside_share >= 100%
      status: open
      source: §7.2.3
      text:
        it: Il volo è tutto fuori dalla mappa. Controllare la mappa, e l'ordine e il segno delle coordinate.
        en: The whole flight is off the map. Check the map, and the order and sign of the coordinates.
        pt: O voo está todo fora do mapa. Verifique o mapa, e a ordem e o sinal das coordenadas.
    - id: outside-the-map
      when: outside_share > 0
      status: review
      source: §7.1.2, §7.2.3
      text:
        it: >-
          La mappa non ha dati per una parte dell'esposizione ({outside_share}), e lì vale la densità
          dichiarata.
        en: For {outside_share} of the exposure the map has no data, and the stated density is used.
        pt: Em {outside_share} da exposição o mapa não tem dados, e vale a densidade declarada.
    - id: census
      when: mapped
      status: review
      source: §7.1.2, Annex 4.1
      text:
        it: >-
          Un censimento colloca le persone dove abitano. Se di un'area è nota una densità più alta, va messa
          nella mappa.
        en: A census puts people where they live. Where an area is known to be denser, the map should say so.
        pt: >-
          O censo situa as pessoas onde moram. Se uma área for sabidamente mais densa, o mapa deve refleti-lo.
    - id: density-source
      when: not density_sourced
      status: review
      source: §7.1.2, Annex 4.1
      text:
        it: La fonte della densità non è indicata. Indicare in population.source i dati usati e il loro anno.
        en: The density has no source. Name the data set and its year in population.source.
        pt: A fonte da densidade não foi indicada. Informe em population.source os dados usados e o seu ano.
    - id: no-uncontrolled-glide
      when: not any_glide
      status: review
      source: §3.2.7
      text:
        it: >-
          Nessuna configurazione è una caduta incontrollata in planata, il caso con la superficie più grande.
        en: No configuration is an uncontrolled glide, the case with the largest surface.
        pt: Nenhuma configuração é um acidente descontrolado em planeio, o caso de maior superfície.
  examples:
    - facts: {crowds: yes, fatalities: 2e-6, objective: 1e-6, disc: yes, disc_lowers_risk: yes}
      applies: [crowds, objective-missed, disc-dilutes]
    - facts: {disc: yes, disc_lowers_risk: no, outside_share: 1%, mapped: yes, any_glide: no}
      applies: [disc, outside-the-map, census, no-uncontrolled-glide]
      undecided: crowds
    - {facts: {crowds_stated: no, several_autopilots: yes}, applies: [crowds-unstated, worst-autopilot]}
    - {facts: {density_sourced: no, wing_in_doubt: yes}, applies: [density-source, fixed-wing]}
    - {facts: {credit_lowers_risk: yes, outside_share: 100%}, applies: [unjustified-credit, off-the-map]}

- ruleset: configuration findings
  title:
    it: Rilievi sulla configurazione
    en: Findings on the configuration
    pt: Constatações sobre a configuração
  statuses: [fail, open, review]
  rules:
    - id: low-energy
      when: energy <= lethal_energy
      status: review
      data: {undecided: silent}
      source: §3.2.2
      text:
        it: >-
          L'energia d'impatto non supera {lethal_energy}: il caso va sottoposto all'autorità. Qui l'urto è
          comunque contato come letale.
        en: >-
          The impact energy is not above {lethal_energy}: refer the case to the authority. Here the impact
          still counts as lethal.
        pt: >-
          A energia de impacto não passa de {lethal_energy}: submeta o caso à autoridade. Aqui o choque ainda
          conta como letal.
    - id: probability-source
      when: not justified
      status: review
      source: §4.1
      text:
        it: >-
          La probabilità non ha una fonte. Citare in justification l'analisi di sicurezza o l'esperienza di servizio da
          cui deriva.
        en: >-
          The probability has no source. In justification, cite the safety analysis or the service history that it
          comes from.
        pt: >-
          A probabilidade não tem fonte. Cite em justification a análise de segurança ou o histórico em serviço de que
          ela provém.
    - id: site-survey
      when: sourced_sites
      status: review
      source: §6.3.1(c), Annex 4.1
      text:
        it: Per un sito vale la densità dichiarata, e non quella della mappa. L'autorità deve accettarne la fonte.
        en: A site's stated density is used in place of the map's. The authority must accept its source.
        pt: Para um local vale a densidade declarada, e não a do mapa. A autoridade deve aceitar a sua fonte.
    - id: site-source
      when: unsourced_sites
      status: open
      source: §6.3.1(c), Annex 4.1
      text:
        it: >-
          La fonte (source) della densità di un sito manca, o è un testo provvisorio. Vale la maggiore tra la densità
          dichiarata e quella della mappa.
        en: >-
          The source of a site's density is missing, or is a placeholder. The higher of the stated density and the
          map's is used.
        pt: >-
          Falta a fonte (source) da densidade de um local, ou ela é um texto provisório. Vale a maior entre a densidade
          declarada e a do mapa.
    - id: protection
      when: protection < 1 and justified
      status: review
      source: §3.2.5
      text:
        it: L'autorità deve accettare la giustificazione di un fattore di protezione inferiore a 1.
        en: The authority must accept the justification of a protection factor below 1.
        pt: A autoridade deve aceitar a justificativa de um fator de proteção menor que 1.
    - id: stated-area
      when: stated_area and justified
      status: review
      source: §3.2.8, §5.2.5
      text:
        it: L'autorità deve accettare la giustificazione della superficie letale dichiarata.
        en: The authority must accept the justification of the stated lethal surface.
        pt: A autoridade deve aceitar a justificativa da superfície letal declarada.
    - id: missing-justification
      when: (protection < 1 or stated_area) and not justified
      status: open
      source: §3.2.5, §3.2.8, §5.2.5
      text:
        it: >-
          Un fattore di protezione inferiore a 1 o una superficie dichiarata valgono solo se giustificati.
          La giustificazione manca, o è un testo provvisorio.
        en: >-
          A protection factor below 1, or a stated surface, holds only if it is justified. The
          justification is missing, or is a placeholder.
        pt: >-
          Um fator de proteção menor que 1, ou uma superfície declarada, só vale se justificado. A
          justificativa falta, ou é um texto provisório.
    - id: no-site-in-reach
      when: has_sites and out_of_reach > 0 s and not (own_reach and impact is parachute)
      status: review
      source: §6.3.1, Annex 5.3
      text:
        it: >-
          Per {out_of_reach} nessun sito è raggiungibile: valgono la zona della caduta incontrollata e la
          superficie in planata, se è la maggiore.
        en: >-
          For {out_of_reach} no site is in reach: the uncontrolled zone and the glide surface, if it is the
          larger, apply.
        pt: >-
          Durante {out_of_reach} nenhum local está ao alcance: valem a zona do acidente descontrolado e a
          superfície em planeio, se for a maior.
    - id: parachute-out-of-reach
      when: has_sites and out_of_reach > 0 s and own_reach and impact is parachute
      status: review
      data: {rule: no-site-in-reach}
      source: §6.3.1, Annex 5.3
      text:
        it: "Per {out_of_reach} nessun sito è raggiungibile: il paracadute si apre nella zona della caduta incontrollata."
        en: "For {out_of_reach} no site is in reach: the parachute opens over the uncontrolled zone."
        pt: "Durante {out_of_reach} nenhum local está ao alcance: o paraquedas abre na zona do acidente descontrolado."
    - id: zone-of-a-glide
      when: mapped and not has_sites and not own_reach and impact is not glide
      status: review
      source: §6.2.4, Annex 5.1
      text:
        it: >-
          La densità è mediata sulla zona di una planata, l'unica che l'istruzione definisce. Ciò può
          sottostimare il rischio: alla densità sotto la rotta è {fatalities_beneath}. Per un paracadute la
          zona va studiata caso per caso.
        en: >-
          The density is averaged over the zone of a glide, the only one that the instruction defines. That
          may understate the risk: at the density under the route it is {fatalities_beneath}. A parachute's
          zone needs a study of its own.
        pt: >-
          A densidade é a média na zona de um planeio, a única que a Instrução define. Isso pode subestimar o
          risco: com a densidade sob a rota ele é {fatalities_beneath}. A zona de um paraquedas exige estudo
          próprio.
  examples:
    - facts: {energy: 76 J, protection: 0.5, stated_area: yes, justified: yes, has_sites: yes, out_of_reach: 1 s,
              own_reach: no}
      applies: [low-energy, protection, stated-area, no-site-in-reach]
    - facts: {energy: 77 J, protection: 0.5, justified: no, mapped: yes, has_sites: no, own_reach: no,
              impact: dive}
      applies: [missing-justification, zone-of-a-glide]
      does_not_apply: low-energy
    - {facts: {justified: no, sourced_sites: yes, unsourced_sites: yes}, applies: [probability-source, site-survey, site-source]}
    - {facts: {has_sites: yes, out_of_reach: 1 s, own_reach: yes, impact: parachute}, applies: parachute-out-of-reach}
