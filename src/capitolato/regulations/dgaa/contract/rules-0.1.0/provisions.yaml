# As version 0.1.0 had them, to check the workbooks that it issued. Never edit.

- terms: part III groups
  title: {it: Argomenti della Parte III, en: Subjects of Part III}
  items:
    performance: {it: Prestazioni e decurtazioni, en: Performance and deductions, source: §3.4.1}
    regulatory: {it: Requisiti normativi, en: Regulatory requirements, source: §3.4.2}
    configuration: {it: Controllo di configurazione, en: Configuration control, source: §3.4.2.7}
    testing: {it: Collaudo, en: Acceptance testing, source: §3.4.3.1}
    build: {it: Costruzione, en: Construction, source: §3.4.3.2–3.4.3.5}
    other: {it: Altre prescrizioni, en: Further provisions, source: §3.4.1.4}

- ruleset: provisions requirements
  title: {it: Requisiti della Parte III, en: Requirements of Part III}
  groups: part III groups
  rules:
    - id: PRF-010
      group: performance
      source: §3.4.1.1
      title: {it: Minimi di accettazione, en: Acceptance minima}
      text:
        it: >-
          Ogni prestazione della tabella deve raggiungere il minimo di accettazione, cioè il valore base
          peggiorato di entrambe le tolleranze. Il limite cumulativo di evento catastrofico resta fuori da
          questa Parte e non ammette tolleranze.
        en: >-
          Each figure of the performance table shall reach its acceptance minimum, which is the base value
          worsened by both tolerances. The cumulative catastrophic limit lies outside this Part and takes no
          tolerance.
    - id: PRF-020
      group: performance
      source: §3.4.1.2
      title: {it: Decurtazione proporzionale, en: Proportional deduction}
      text:
        it: >-
          Tra la fine della tolleranza non decurtabile e il minimo di accettazione, la decurtazione è
          proporzionale allo scarto che eccede quella tolleranza.
        en: >-
          Between the end of the free tolerance and the acceptance minimum, the deduction is in proportion
          to the shortfall beyond that tolerance.
    - id: PRF-030
      group: performance
      source: §3.4.1.3
      title: {it: Più condizioni di misura, en: Several test conditions}
      text:
        it: >-
          Una prestazione misurata in più condizioni subisce una sola decurtazione: la più alta.
        en: >-
          A figure that is measured in several conditions takes one deduction only: the largest.
    - id: REG-010
      group: regulatory
      source: §3.4.2.1
      title: {it: Qualità, en: Quality}
      text:
        it: >-
          Il Sistema di Gestione per la Qualità della Ditta deve rispondere a: {quality_standard}.
        en: >-
          The contractor's quality management system shall comply with: {quality_standard}.
    - id: REG-020
      group: regulatory
      source: §3.4.2.2
      title: {it: Omologazione, en: Type approval}
      text:
        it: >-
          L'aeromobile deve ottenere l'Omologazione di Tipo Aeromobile Militare secondo l'edizione vigente
          della AER(EP).P-2.
        en: >-
          The aircraft shall obtain military type approval (Omologazione di Tipo Aeromobile Militare) under
          the current edition of AER(EP).P-2.
    - id: REG-030
      group: regulatory
      source: §3.4.2.3
      when: national_contractor
      title: {it: Riconoscimento DOMA, en: DOMA recognition}
      text:
        it: >-
          La Ditta, in quanto italiana, deve ottenere il Design Organization Military Approval secondo
          l'edizione vigente della AER(EP).P-10. Senza di esso il Certificato di Omologazione non può essere
          rilasciato.
        en: >-
          As an Italian firm, the contractor shall obtain Design Organization Military Approval under the
          current edition of AER(EP).P-10. Without it the type approval certificate cannot be issued.
    - id: REG-040
      group: regulatory
      source: §3.4.2.4
      title: {it: Matricola Militare, en: Military registration}
      text:
        it: >-
          Ogni esemplare deve ricevere la Matricola Militare o, se è il caso, il Contrassegno Sperimentale o
          Prototipico, secondo l'edizione vigente della AER(EP).P-7.
        en: >-
          Each aircraft built shall receive its military serial or, as the case may be, its experimental or
          prototype mark, under the current edition of AER(EP).P-7.
    - id: REG-050
      group: regulatory
      source: §3.4.2.5
      title: {it: Pubblicazioni tecniche, en: Technical publications}
      text:
        it: >-
          Ogni pubblicazione tecnica che l'aeromobile richiede deve essere redatta secondo l'edizione
          vigente della AER(EP).0-0-2 e le norme che essa richiama.
        en: >-
          Every technical publication that the aircraft needs shall be written to the current edition of
          AER(EP).0-0-2 and the standards that it calls up.
    - id: REG-060
      group: regulatory
      source: §3.4.2.6
      title: {it: Inconvenienti in servizio, en: In-service occurrences}
      text:
        it: >-
          La Ditta deve dotarsi di processi che raccolgano e trattino gli inconvenienti in servizio secondo
          l'edizione vigente della AER(EP).00-1-6. Il suo sistema qualità deve servirsene per mantenere
          l'aeronavigabilità nel tempo e migliorare costantemente la sicurezza.
        en: >-
          The contractor shall set up processes that collect and handle in-service occurrences under the
          current edition of AER(EP).00-1-6. Its quality system shall use them to maintain continued
          airworthiness and to keep improving safety.
    - id: CFG-010
      group: configuration
      source: §3.4.2.7
      title: {it: Gestione della configurazione, en: Configuration management}
      text:
        it: >-
          La Ditta deve gestire la configurazione degli aeromobili con processi conformi alla
          AER(EP).00-00-5.
        en: >-
          The contractor shall manage the aircraft's configuration with processes that conform to
          AER(EP).00-00-5.
    - id: CFG-020
      group: configuration
      source: §3.4.2.7
      title: {it: Responsabilità del progetto, en: Responsibility for the design}
      text:
        it: >-
          Quando il contratto diventa esecutivo, la Ditta deve attestare con una Prescrizione Tecnica Ditta
          (PTD) che il progetto fa capo soltanto a essa e che ne risponde in ogni parte, oppure esibire le
          licenze o le deleghe che le consentono di modificarlo e di risponderne.
        en: >-
          When the contract takes effect, the contractor shall attest in a company technical order (PTD)
          that it alone is responsible for the design and answers for every part of it, or produce the
          licences or delegations that let it change the design and answer for it.
    - id: CFG-030
      group: configuration
      source: §3.4.2.7
      title: {it: Configurazione di progetto, en: As-designed configuration}
      text:
        it: >-
          Con l'Omologazione la Ditta deve emettere il documento della configurazione base di progetto
          (Design Standard).
        en: >-
          At type approval the contractor shall issue the as-designed baseline configuration (Design
          Standard).
    - id: CFG-040
      group: configuration
      source: §3.4.2.7
      title: {it: Configurazione di costruzione, en: As-built configuration}
      text:
        it: >-
          Nel presentare al collaudo ciascun esemplare, la Ditta deve emetterne il documento della
          configurazione costruita (Built Standard).
        en: >-
          On presenting each aircraft for acceptance, the contractor shall issue its as-built configuration
          (Built Standard).
    - id: CFG-050
      group: configuration
      source: §3.4.2.7
      title: {it: Articoli da tracciare, en: Items to be tracked}
      text:
        it: >-
          Per ogni sistema d'arma, la Ditta deve elencare in una Prescrizione Tecnica gli articoli di
          configurazione, di qualunque livello, che per grado e scadenze di manutenzione vanno seguiti con
          un libretto o una scheda di identità.
        en: >-
          For each weapon system, the contractor shall list in a technical order the configuration items, of
          any level, that must be tracked by a logbook or a log card because of their maintenance level and
          intervals.
    - id: CFG-060
      group: configuration
      source: §3.4.2.7
      title: {it: Mezzi di supporto invasivi, en: Invasive ground equipment}
      text:
        it: >-
          La Ditta deve elencare in una PTD gli articoli di configurazione dei mezzi di supporto a terra di
          1° tipo, cioè quelli il cui guasto può incidere sull'aeronavigabilità.
        en: >-
          The contractor shall list in a PTD the configuration items of type 1 ground equipment, which is
          equipment whose failure can affect airworthiness.
    - id: CFG-070
      group: configuration
      source: §3.4.2.7
      title: {it: Ditte di secondo livello, en: Second-level contractors}
      text:
        it: >-
          La Ditta deve indicare in una PTD le Ditte Responsabili di Sistema di 2° livello, con la prova che
          esse accettano l'incarico.
        en: >-
          The contractor shall name in a PTD the second-level system-responsible firms, with evidence that
          they accept the role.
    - id: TST-010
      group: testing
      source: §3.4.3.1
      title: {it: Modi e tempi del collaudo, en: Manner and timing of acceptance}
      text:
        it: >-
          Il collaudo deve verificare che ogni esemplare raggiunga le prestazioni e l'aeronavigabilità
          attestate dal Certificato di Omologazione. Modi e tempi: {acceptance_testing}
        en: >-
          Acceptance testing shall verify that each aircraft achieves the performance and airworthiness
          recorded in the type approval certificate. Manner and timing: {acceptance_testing}
    - id: TST-020
      group: testing
      source: §3.4.3.1
      title: {it: Consegna delle procedure, en: Delivery of the procedures}
      text:
        it: >-
          La Ditta deve consegnare alla DGAA l'Acceptance Test Procedure almeno {test_procedure_days} giorni
          prima di presentare l'aeromobile al collaudo.
        en: >-
          The contractor shall deliver the Acceptance Test Procedure to the DGAA at least
          {test_procedure_days} days before presenting the aircraft for acceptance.
    - id: TST-030
      group: testing
      source: §3.4.3.1
      title: {it: Accettazione e prove ulteriori, en: Approval and further tests}
      text:
        it: >-
          La Ditta deve sottoporre le procedure di prova alla DGAA, e può usarle solo se questa le accetta.
          L'organo di collaudo può sempre aggiungere le prove e le verifiche che giudica utili, secondo il
          Capitolato Generale d'Oneri del 14 aprile 2000.
        en: >-
          The contractor shall submit the test procedures to the DGAA, and may use them only if it accepts
          them. The acceptance body may always add the tests and checks that it sees fit, under the
          Capitolato Generale d'Oneri of 14 April 2000.
    - id: BLD-010
      group: build
      prescribed: yes
      source: §3.4.3.2
      title: {it: Qualità della lavorazione, en: Workmanship}
      text:
        it: La Ditta deve curare ogni lavorazione secondo la migliore pratica del settore.
        en: The contractor shall carry out all work to the best practice of the trade.
    - id: BLD-020
      group: build
      prescribed: yes
      source: §3.4.3.3
      title: {it: Verniciatura, en: Painting}
      text:
        it: >-
          La Ditta deve concordare con l'Amministrazione della Difesa schemi di verniciatura in cui prodotti
          eco-compatibili sostituiscano quelli al cromo. Trattata la superficie per l'adesione, deve
          stendere un primer privo di cromati a diretto contatto con il metallo o il composito. Il primer
          deve essere diffuso nell'aviazione civile e provato da più laboratori aeronautici certificati.
        en: >-
          The contractor shall agree with the Defence Administration paint schemes in which environmentally
          compatible products replace chromium-based ones. After treating the surface for adhesion, it shall
          apply a chromate-free primer directly to the metal or composite. The primer shall be in common use
          in civil aviation and have been tested by more than one certified aeronautical laboratory.
    - id: BLD-030
      group: build
      prescribed: yes
      source: §3.4.3.4
      title: {it: Intercambiabilità e sostituibilità, en: Interchangeability and replaceability}
      text:
        it: >-
          Prima del Certificato di Omologazione la Ditta deve consegnare le tabelle di intercambiabilità e
          sostituibilità, secondo le definizioni della MIL-I-8500D e per gli articoli che essa elenca. Ogni
          voce riporta Part Number, descrizione e note, dice se l'articolo è intercambiabile o sostituibile,
          e identifica l'aeromobile (progressivo di costruzione) oppure il complessivo (Serial Number). A
          ogni modifica di configurazione successiva al Certificato le tabelle vanno riesaminate e, se
          occorre, aggiornate.
        en: >-
          Before the type approval certificate, the contractor shall deliver the interchangeability and
          replaceability tables, under the definitions of MIL-I-8500D and for the items that it lists. Each
          entry gives the part number, description and remarks, says whether the item is interchangeable or
          replaceable, and identifies the aircraft (build number) or the assembly (serial number). At each
          change of configuration after the certificate, the tables shall be reviewed and, if need be,
          updated.
    - id: BLD-040
      group: build
      prescribed: yes
      source: §3.4.3.5
      title: {it: Montaggio a prova di errore, en: Error-proof assembly}
      text:
        it: >-
          Il progetto deve rendere fisicamente impossibile scambiare tra loro equipaggiamenti, parti o
          componenti che non si equivalgono per struttura o funzione; montare una parte o un componente in
          modo errato, ad esempio al contrario o nella sede sbagliata; confondere connessioni vicine.
        en: >-
          The design shall make it physically impossible to swap equipment, parts or components that are not
          equivalent in structure or function; to fit a part or component wrongly in any way, such as
          backwards or in the wrong place; and to mix up neighbouring connections.

- ruleset: performance requirements
  title: {it: Requisito per ogni prestazione, en: Requirement for each performance figure}
  groups: part III groups
  rules:
    - id: PRF-040
      group: performance
      source: §3.4.1.1
      title: {it: "{name}", en: "{name}"}
      text:
        it: >-
          Valore base: {base}. Tolleranza non decurtabile: {free_tolerance}. Tolleranza decurtabile:
          {deductible_tolerance}. Minimo di accettazione: {worst_accepted}, al quale la decurtazione è
          {deduction}.
        en: >-
          Base value: {base}. Free tolerance: {free_tolerance}. Deductible tolerance:
          {deductible_tolerance}. Acceptance minimum: {worst_accepted}, at which the deduction is
          {deduction}.
