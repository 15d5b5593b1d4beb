# As version 0.1.0 had them, to check the workbooks that it issued. Never edit.

- ruleset: applicability
  title: {it: Applicabilità del criterio fail-safe, en: Applicability of the fail-safe criterion}
  source: Annex C §2.2
  rules:
    - id: fail-safe-applies
      when: kind is not rpas or mass >= 150 kg or class in S8, S9, S10, S11 or fail_safe_requested
      then: {fail_safe: yes}
    - id: fail-safe-optional
      when: kind is rpas and mass < 150 kg and class in S7, mini, micro and not fail_safe_requested
      then: {fail_safe: no}

- terms: part II groups
  title: {it: Argomenti della Parte II, en: Subjects of Part II}
  items:
    basis: {it: Base di aeronavigabilità, en: Airworthiness basis, source: §3.3}
    safety: {it: Safety, en: Safety, source: Annex C §2}
    software: {it: Software, en: Software, source: Annex C §2.6}
    propulsion basis: {it: Base per motore ed elica, en: Engine and propeller basis, source: §3.3.5}
    structure: {it: "Requisiti essenziali: strutture", en: "Essential requirements: structure", source: Annex B §3.1.1}
    propulsion:
      it: >-
        Requisiti essenziali: propulsione
      en: >-
        Essential requirements: propulsion
      source: Annex B §3.1.2
    systems: {it: "Requisiti essenziali: sistemi", en: "Essential requirements: systems", source: Annex B §3.1.3}
    continued:
      it: >-
        Requisiti essenziali: aeronavigabilità continua
      en: >-
        Essential requirements: continued airworthiness
      source: Annex B §3.1.4
    operations:
      it: >-
        Requisiti essenziali: impiego
      en: >-
        Essential requirements: operations
      source: Annex B §3.2
    organisations:
      it: >-
        Requisiti essenziali: organizzazioni
      en: >-
        Essential requirements: organisations
      source: Annex B §3.3

- ruleset: requirements
  title: {it: Requisiti della Parte II, en: Requirements of Part II}
  groups: part II groups
  rules:
    - id: BAS-010
      group: basis
      source: §3.3.1
      title: {it: Requisiti di dettaglio, en: Detailed requirements}
      text:
        it: >-
          I requisiti di dettaglio di aeronavigabilità devono seguire la MIL-HDBK-516, adattata al tipo e
          alla complessità dell'aeromobile con le JSSG, la DEF STAN 00-970, le CS, le FAR o altri standard
          concordati con la DGAA, e devono soddisfare i requisiti essenziali di questa Parte.
        en: >-
          The detailed airworthiness requirements shall follow MIL-HDBK-516, tailored to the aircraft's type
          and complexity with the JSSGs, DEF STAN 00-970, the CSs, the FARs or other standards agreed with
          the DGAA, and shall meet the essential requirements of this Part.
    - id: BAS-020
      group: basis
      source: §3.3.2
      when: kind is not rpas and origin is civil
      title: {it: Codici civili, en: Civil codes}
      text:
        it: >-
          La base può adottare i paragrafi applicabili delle CS o delle FAR, in comune con una
          certificazione civile precedente o parallela. Le peculiarità militari possono essere trattate con
          Special Conditions o Exemptions.
        en: >-
          The basis may adopt the applicable paragraphs of the CSs or FARs, in common with an earlier or
          parallel civil certification. Military features may be covered by Special Conditions or
          Exemptions.
    - id: BAS-030
      group: basis
      source: §1.4, §3.3.3
      when: kind is rpas
      title: {it: Base per il sistema APR, en: Basis for the RPAS}
      text:
        it: >-
          La base deve coprire ogni segmento del sistema, non il solo velivolo, e può adottare gli STANAG
          applicabili.
        en: >-
          The basis shall cover every segment of the system, not the air vehicle alone, and may adopt the
          applicable STANAGs.
    - id: BAS-040
      group: basis
      source: §3.3.4
      title: {it: Precedenza in materia di safety, en: Precedence on safety}
      text:
        it: >-
          Sui requisiti di safety, la AER(EP).P-6 e la AER.P-2 prevalgono sulla JSSG-2001 dove questa se ne
          discosta.
        en: On safety requirements, AER(EP).P-6 and AER.P-2 prevail over JSSG-2001 wherever it differs.

    - id: SAF-010
      group: safety
      source: Annex C §2.1
      title: {it: Probabilità cumulativa di evento catastrofico, en: Cumulative catastrophic probability}
      text:
        it: >-
          Per l'aeromobile, di classe {class}, la somma delle probabilità di tutte le condizioni di guasto
          catastrofiche non deve superare {cumulative_limit} per ora di volo.
        en: >-
          For the aircraft, of class {class}, the probabilities of all catastrophic failure conditions shall
          sum to no more than {cumulative_limit} per flight hour.
    - id: SAF-015
      group: safety
      source: Annex C §3.1, Table 1, note 2
      when: mitigated
      title: {it: Fattore mitigante, en: Mitigating factor}
      text:
        it: >-
          Il valore di tabella del limite cumulativo è moltiplicato per {mitigating_factor}, per questo
          motivo: {mitigation_justification}
        en: >-
          The table's value of the cumulative limit is multiplied by {mitigating_factor}, for this reason:
          {mitigation_justification}
    - id: SAF-020
      group: safety
      source: Annex C §2.1, §3.1, note 3
      when: kind is rpas
      title: {it: Probabilità cumulativa di perdita del sistema, en: Cumulative system-loss probability}
      text:
        it: >-
          La somma delle probabilità di tutte le condizioni che portano alla perdita dell'APR non deve
          superare {system_loss_limit} per ora di volo. Conta come perdita anche la discesa su aree popolate
          con un sistema di recupero di emergenza.
        en: >-
          The probabilities of all conditions that lead to the loss of the aircraft shall sum to no more
          than {system_loss_limit} per flight hour. A descent over a populated area under an emergency
          recovery system counts as a loss.
    - id: SAF-025
      group: safety
      source: Annex C §3.1, note 3
      when: kind is rpas
      title: {it: Dispositivi di emergenza (raccomandazione), en: Emergency devices (recommendation)}
      text:
        it: >-
          Dove è fattibile, l'APR dovrebbe avere un avvisatore acustico e un mezzo di recupero, come un
          paracadute, che limiti l'energia d'impatto e la dispersione dei detriti.
        en: >-
          Where feasible, the aircraft should have an audible warning and a means of recovery, such as a
          parachute, that limits the impact energy and the spread of debris.
    - id: SAF-030
      group: safety
      source: Annex C §2.2
      when: fail_safe
      prescribed: yes
      title: {it: Fail-safe, en: Fail-safe}
      text:
        it: >-
          Il progetto deve escludere che un solo guasto basti a provocare un evento catastrofico, sia in
          ciascun sistema preso da solo sia nelle interazioni tra sistemi.
        en: >-
          The design shall rule out that one failure alone can bring about a catastrophic event, both within
          each system and through the interactions between systems.
    - id: SAF-035
      group: safety
      source: Annex C §2.2
      when: not fail_safe
      title: {it: Fail-safe su richiesta, en: Fail-safe on request}
      text:
        it: >-
          Per questo APR il criterio fail-safe non è obbligatorio. La DGAA può comunque imporlo per singole
          condizioni di guasto.
        en: >-
          The fail-safe criterion is not mandatory for this RPAS. The DGAA may still impose it for
          particular failure conditions.
    - id: SAF-040
      group: safety
      source: Annex C §2.3, §3.1
      title: {it: Categorie di severità, en: Severity categories}
      text:
        it: >-
          La Ditta deve assegnare a ogni condizione di guasto una severità (1 catastrofica, 2 critica, 3
          maggiore, 4 minore) secondo le definizioni che questo Capitolato dà per un {kind}.
        en: >-
          The contractor shall give every failure condition a severity (1 catastrophic, 2 critical, 3 major,
          4 minor) by the definitions that this Capitolato gives for this {kind}.
    - id: SAF-050
      group: safety
      source: Annex C §2.3, §3.1, Table 2
      title: {it: Livelli di probabilità, en: Probability levels}
      text:
        it: >-
          La Ditta deve assegnare a ogni condizione di guasto il livello che corrisponde alla sua
          probabilità p per ora di volo. {bands}.
        en: >-
          The contractor shall give every failure condition the level that its probability p per flight hour
          falls in. {bands}.
    - id: SAF-060
      group: safety
      source: Annex C §2.3, §3.1, Table 3
      title: {it: Matrice di accettabilità, en: Acceptance matrix}
      text:
        it: >-
          Salvo le deroghe elencate in questo Capitolato, nessuna condizione di guasto deve avere un indice
          inaccettabile: {unacceptable_cells}. Sono indesiderabili: {undesirable_cells}. Sono accettabili
          con revisione: {review_cells}. Sono accettabili: {acceptable_cells}.
        en: >-
          Save for the exemptions listed in this Capitolato, no failure condition shall have an unacceptable
          index: {unacceptable_cells}. Undesirable: {undesirable_cells}. Acceptable with review:
          {review_cells}. Acceptable: {acceptable_cells}.
    - id: SAF-070
      group: safety
      source: Annex C §3.1, Table 3
      title: {it: Accettazione dei rischi, en: Acceptance of risks}
      text:
        it: >-
          Per ogni rischio indesiderabile o accettabile con revisione la Ditta deve esaminare le possibili
          misure correttive (riprogettazione, dispositivi di sicurezza o di avviso, procedure, ispezioni,
          manutenzione) e ottenere l'autorizzazione di chi può accettarlo. {acceptors}.
        en: >-
          For each risk that is undesirable or acceptable with review, the contractor shall examine the
          possible corrective measures (redesign, safety or warning devices, procedures, inspections,
          maintenance) and obtain authorisation from whoever may accept it. {acceptors}.
    - id: SAF-075
      group: safety
      source: Annex C §3.1
      title: {it: Giustificazione dei rischi indesiderabili, en: Justification of undesirable risks}
      text:
        it: >-
          I rischi indesiderabili devono restare pochi, e ciascuno deve avere una giustificazione di natura
          tecnica.
        en: Undesirable risks shall stay few, and each shall have a justification on technical grounds.
    - id: SAF-080
      group: safety
      source: Annex C §3.1, §3.2
      title: {it: Quota delle condizioni 1D, en: Share of 1D conditions}
      when: allows_1d
      text:
        it: >-
          Le condizioni con indice 1D non devono essere più del {max_share_1d} di quelle catastrofiche, e
          vanno ridotte al minimo ragionevolmente ottenibile.
        en: >-
          Conditions with index 1D shall be no more than {max_share_1d} of the catastrophic ones, and as few
          as is reasonably practicable.
    - id: SAF-085
      group: safety
      source: Annex C §3.1
      when: engines = 1
      title: {it: Perdita di spinta del monomotore, en: Loss of thrust with one engine}
      text:
        it: >-
          La Ditta deve valutare, per ogni fase di volo, gli effetti di una perdita di spinta non
          recuperabile e confrontarli con la matrice. Se il rischio è inaccettabile deve cercare ogni
          mitigazione, perché si decida tra una Special Condition e una configurazione bimotore.
        en: >-
          The contractor shall assess the effects of an unrecoverable loss of thrust in each flight phase
          against the matrix. If the risk is unacceptable it shall seek every mitigation, so that a choice
          can be made between a Special Condition and two engines.
    - id: SAF-110
      group: safety
      source: Annex C §2.4
      title: {it: Analisi zonale, en: Zonal analysis}
      text:
        it: >-
          La Ditta deve consegnare una Hazard Zonal Analysis che esamini i rischi dovuti al modo in cui i
          sistemi sono installati.
        en: >-
          The contractor shall deliver a Hazard Zonal Analysis that examines the risks arising from how the
          systems are installed.
    - id: SAF-120
      group: safety
      source: Annex C §2.5
      title: {it: Piano del programma di safety, en: Safety programme plan}
      text:
        it: La Ditta deve consegnare un System Safety Program Plan e concordarne il contenuto con la DGAA.
        en: The contractor shall deliver a System Safety Program Plan and agree its content with the DGAA.

    - id: SW-010
      group: software
      source: Annex C §2.6
      when: not software_standard_stated
      title: {it: Standard del software, en: Software standard}
      text:
        it: Il software deve essere sviluppato e validato secondo la RTCA DO-178, nell'edizione vigente.
        en: Software shall be developed and validated to the current edition of RTCA DO-178.
    - id: SW-011
      group: software
      source: Annex C §2.6
      when: software_standard_stated
      title: {it: Standard del software, en: Software standard}
      text:
        it: Il software deve essere sviluppato e validato secondo {software_standard}.
        en: Software shall be developed and validated to {software_standard}.
    - id: SW-020
      group: software
      source: Annex C §2.7
      title: {it: Classi di software, en: Software classes}
      text:
        it: >-
          Il rigore del ciclo di vita del software deve dipendere dalla condizione di guasto più grave che
          un suo errore può provocare, da solo o con altre cause: classe 1 se catastrofica, classe 2 se
          critica, classe 3 se maggiore, classe 4 se minore.
        en: >-
          The rigour of the software life cycle shall follow from the worst failure condition that a
          software error can bring about, alone or with other causes: class 1 if catastrophic, class 2 if
          critical, class 3 if major, class 4 if minor.
    - id: SW-030
      group: software
      source: Annex C §2.7
      prescribed: yes
      title: {it: Riduzione di classe, en: Lowering a class}
      text:
        it: >-
          La classe di un elemento software può essere ridotta solo se la Ditta convince la DGAA che
          l'architettura lo consente, ad esempio per ridondanza, partizionamento, monitoraggio, diversità o
          indipendenza. Come guida si può usare la ARP 4754.
        en: >-
          A software item's class may be lowered only if the contractor satisfies the DGAA that the
          architecture allows it, for example through redundancy, partitioning, monitoring, dissimilarity or
          independence. ARP 4754 may serve as a guide.
    - id: SW-050
      group: software
      source: Annex C §2.8
      title: {it: Assegnazione delle classi, en: Assignment of classes}
      text:
        it: >-
          La Ditta deve consegnare, e concordare con la DGAA, un documento che dia a ogni elemento software
          la sua classe, motivandola con l'analisi di safety, l'architettura e gli eventuali requisiti
          aggiuntivi di questo Capitolato.
        en: >-
          The contractor shall deliver, and agree with the DGAA, a document that gives each software item
          its class, on the grounds of the safety analysis, the architecture and any added requirements of
          this Capitolato.

    - id: ENG-010
      group: propulsion basis
      source: §3.3.5
      when: mass >= 150 kg and engines > 0
      title: {it: Omologazione del motore, en: Engine type approval}
      text:
        it: >-
          L'aeronavigabilità del motore deve essere attestata da un proprio Certificato di Omologazione,
          secondo la AER.P-2.
        en: The engine's airworthiness shall be attested by its own type approval certificate under AER.P-2.
    - id: ENG-015
      group: propulsion basis
      source: §3.3.5
      when: mass >= 150 kg and kind is not helicopter and propeller
      title: {it: Omologazione dell'elica, en: Propeller type approval}
      text:
        it: >-
          L'aeronavigabilità dell'elica deve essere attestata da un proprio Certificato di Omologazione,
          secondo la AER.P-2.
        en: >-
          The propeller's airworthiness shall be attested by its own type approval certificate under
          AER.P-2.
    - id: ENG-020
      group: propulsion basis
      source: §3.3.5
      when: mass >= 150 kg and engines > 0 and engine_supply is government_furnished
      title: {it: Propulsione fornita dall'Amministrazione, en: Government-furnished propulsion}
      text:
        it: >-
          Per il motore e l'eventuale elica forniti dall'Amministrazione (GFE) vale la base di
          aeronavigabilità dei Capitolati con cui sono acquistati.
        en: >-
          For an engine, and any propeller, furnished by the government (GFE), the airworthiness basis is
          that of the Capitolati under which they are bought.
    - id: ENG-030
      group: propulsion basis
      source: §3.3.5
      when: mass >= 150 kg and engines > 0 and engine_supply is not government_furnished and civil_certifiable
      title: {it: Base civile del motore, en: Civil basis of the engine}
      text:
        it: Il motore, certificabile da un'autorità civile, deve rispondere alla CS-E.
        en: The engine, which a civil authority can certify, shall comply with CS-E.
    - id: ENG-035
      group: propulsion basis
      source: §3.3.5
      when: >-
        mass >= 150 kg and kind is not helicopter and propeller
        and engine_supply is not government_furnished and civil_certifiable
      title: {it: Base civile dell'elica, en: Civil basis of the propeller}
      text:
        it: L'elica, certificabile da un'autorità civile, deve rispondere alla CS-P.
        en: The propeller, which a civil authority can certify, shall comply with CS-P.
    - id: ENG-040
      group: propulsion basis
      source: §3.3.5
      when: mass >= 150 kg and engines > 0 and engine_supply is not government_furnished and not civil_certifiable
      title: {it: Base del motore, en: Basis of the engine}
      text:
        it: >-
          Il motore deve rispondere a questa base di aeronavigabilità: {engine_basis}.
        en: >-
          The engine shall comply with this airworthiness basis: {engine_basis}.
    - id: ENG-045
      group: propulsion basis
      source: §3.3.5
      when: >-
        mass >= 150 kg and kind is not helicopter and propeller
        and engine_supply is not government_furnished and not civil_certifiable
      title: {it: Base dell'elica, en: Basis of the propeller}
      text:
        it: >-
          L'elica deve rispondere a questa base di aeronavigabilità: {propeller_basis}.
        en: >-
          The propeller shall comply with this airworthiness basis: {propeller_basis}.

- ruleset: item requirements
  title:
    it: Requisiti per deroghe, allocazioni e software
    en: Requirements for exemptions, allocations and software
  groups: part II groups
  rules:
    - id: SAF-090
      group: safety
      source: Annex C §2.3
      when: item is exemption
      title: {it: "Deroga per {name}", en: "Exemption for {name}"}
      text:
        it: >-
          La condizione {name} è ammessa in deroga alla matrice purché la sua probabilità non superi {limit}
          per ora di volo; essa conta comunque nelle somme cumulative. Motivo: {reason}
        en: >-
          Condition {name} is exempt from the matrix as long as its probability is no more than {limit} per
          flight hour; it still counts in the cumulative sums. Reason: {reason}
      reading:
        it: >-
          Una condizione in deroga è ammessa fino alla probabilità fissata, e conta comunque nelle somme.
        en: An exempted condition passes the matrix up to its fixed probability, and still counts in the sums.
    - id: SAF-100
      group: safety
      source: Annex C §3.5
      when: item is allocation
      title: {it: "Allocazione: {name}", en: "Allocation: {name}"}
      text:
        it: >-
          La somma delle probabilità delle condizioni catastrofiche del sistema «{name}» non deve superare
          {limit} per ora di volo, cioè la quota assegnata del limite cumulativo ({share}).
        en: >-
          The probabilities of the catastrophic conditions of the system "{name}" shall sum to no more than
          {limit} per flight hour, which is {share} of the cumulative limit.
    - id: SW-040
      group: software
      source: Annex C §2.7
      when: item is software
      title: {it: "Classe aggiuntiva: {name}", en: "Added class: {name}"}
      text:
        it: >-
          Qualunque sia l'esito dell'analisi di safety, il software di «{name}» deve essere di classe
          {software_class} o più severa. Motivo: {reason}
        en: >-
          Whatever the safety analysis finds, the software of "{name}" shall be of class {software_class} or
          stricter. Reason: {reason}
