# As version 0.1.0 had them, to check the workbooks that it issued. Never edit.

- ruleset: essential requirements
  title: {it: Requisiti essenziali di aeronavigabilità, en: Essential airworthiness requirements}
  groups: part II groups
  rules:
    - id: AW-3.1
      group: structure
      source: Annex B §3.1
      title: {it: Integrità, en: Integrity}
      text:
        it: >-
          La Ditta deve dimostrare, in modo che la DGAA giudichi sufficiente, che l'aeromobile e i suoi
          articoli di configurazione restano integri in ogni impiego previsto, in volo e a terra, fino al
          termine della vita operativa.
        en: >-
          The contractor shall show, to the DGAA's satisfaction, that the aircraft and its configuration
          items stay intact in every foreseen use, in flight and on the ground, to the end of their service
          life.
    - id: AW-3.1.1
      group: structure
      source: Annex B §3.1.1
      title: {it: Integrità della struttura, en: Structural integrity}
      text:
        it: >-
          La struttura, propulsione compresa, deve reggere l'intero inviluppo operativo più un margine
          definito, e conservare questa capacità per tutta la vita.
        en: >-
          The structure, propulsion included, shall withstand the whole operating envelope plus a defined
          margin, and keep that capability throughout its life.
    - id: AW-3.1.1.1
      group: structure
      source: Annex B §3.1.1.1
      title: {it: Parti critiche, en: Critical parts}
      text:
        it: >-
          Nelle condizioni dei requisiti che seguono, nessuna parte da cui dipende l'integrità strutturale
          deve cedere o subire deformazioni pericolose; ciò vale anche per le masse rilevanti e i loro
          attacchi.
        en: >-
          Under the conditions of the requirements that follow, no part on which structural integrity
          depends shall break or deform dangerously; this includes significant masses and their attachments.
    - id: AW-3.1.1.1.1
      group: structure
      source: Annex B §3.1.1.1.1
      title: {it: Combinazioni di carico, en: Load combinations}
      text:
        it: >-
          Il dimensionamento deve coprire, con un margine definito, ogni combinazione di carichi
          ragionevolmente prevedibile per pesi, centraggi, inviluppo e vita dell'aeromobile, in volo e a
          terra: raffiche, manovre, pressurizzazione, superfici mobili, comandi e propulsione.
        en: >-
          The design shall cover, with a defined margin, every load combination that can reasonably be
          expected over the aircraft's weights, centres of gravity, envelope and life, in flight and on the
          ground: gusts, manoeuvres, pressurisation, moving surfaces, controls and propulsion.
    - id: AW-3.1.1.1.2
      group: structure
      source: Annex B §3.1.1.1.2
      title: {it: Atterraggio di emergenza, en: Emergency landing}
      text:
        it: >-
          Il dimensionamento deve coprire i carichi e i danni probabili di un atterraggio di emergenza al
          suolo.
        en: The design shall cover the loads and likely damage of an emergency landing on the ground.
    - id: AW-3.1.1.1.2-W
      group: structure
      source: Annex B §3.1.1.1.2
      when: over_water
      title: {it: Ammaraggio, en: Ditching}
      text:
        it: Il dimensionamento deve coprire i carichi e i danni probabili di un ammaraggio.
        en: The design shall cover the loads and likely damage of a ditching.
    - id: AW-3.1.1.1.3
      group: structure
      source: Annex B §3.1.1.1.3
      title: {it: Effetti dinamici, en: Dynamic effects}
      text:
        it: Il calcolo della risposta strutturale ai carichi deve comprendere gli effetti dinamici.
        en: The structure's response to the loads shall be worked out with dynamic effects included.
    - id: AW-3.1.1.1.4
      group: structure
      source: Annex B §3.1.1.1.4
      title: {it: Aeroservoelasticità, en: Aeroservoelasticity}
      text:
        it: Non devono insorgere instabilità aeroservoelastiche né vibrazioni eccessive.
        en: Neither aeroservoelastic instability nor excessive vibration shall arise.
    - id: AW-3.1.1.1.5
      group: structure
      source: Annex B §3.1.1.1.5
      title: {it: Materiali e processi, en: Materials and processes}
      text:
        it: >-
          Le proprietà strutturali ottenute da materiali e lavorazioni devono essere conosciute e
          ripetibili, comprese le variazioni che l'ambiente d'impiego vi induce.
        en: >-
          The structural properties that materials and manufacture yield shall be known and repeatable,
          including how the operating environment changes them.
    - id: AW-3.1.1.1.6
      group: structure
      source: Annex B §3.1.1.1.6
      title: {it: Fatica e danni, en: Fatigue and damage}
      text:
        it: >-
          La resistenza residua deve restare accettabile nonostante fatica, degrado ambientale e danni
          accidentali o da sorgenti discrete. La Ditta deve fornire le istruzioni di aeronavigabilità
          continua che lo garantiscono.
        en: >-
          Residual strength shall stay acceptable despite fatigue, environmental degradation and accidental
          or discrete-source damage. The contractor shall supply the continued airworthiness instructions
          that ensure it.
    - id: AW-3.1.2
      group: propulsion
      source: Annex B §3.1.2
      when: engines > 0
      title: {it: Integrità della propulsione, en: Propulsion integrity}
      text:
        it: >-
          Motori ed eventuali eliche devono reggere il proprio inviluppo operativo più un margine definito,
          e conservare questa capacità per tutta la vita.
        en: >-
          Engines and any propellers shall withstand their operating envelope plus a defined margin, and
          keep that capability throughout their life.
    - id: AW-3.1.2.1
      group: propulsion
      source: Annex B §3.1.2.1
      when: engines > 0
      title: {it: Spinta o potenza, en: Thrust or power}
      text:
        it: >-
          In ogni condizione di volo e ambientale richiesta, la propulsione deve erogare la spinta o la
          potenza necessaria senza uscire dai limiti dichiarati.
        en: >-
          In every required flight and environmental condition, the propulsion system shall deliver the
          thrust or power needed without leaving its declared limits.
    - id: AW-3.1.2.2
      group: propulsion
      source: Annex B §3.1.2.2
      when: engines > 0
      title: {it: Materiali e processi della propulsione, en: Propulsion materials and processes}
      text:
        it: >-
          Anche per la propulsione, le proprietà strutturali ottenute da materiali e lavorazioni devono
          essere conosciute e ripetibili, comprese le variazioni dovute all'ambiente d'impiego.
        en: >-
          For the propulsion system too, the structural properties that materials and manufacture yield
          shall be known and repeatable, including changes due to the operating environment.
    - id: AW-3.1.2.3
      group: propulsion
      source: Annex B §3.1.2.3
      when: engines > 0
      title: {it: Fatica e guasti della propulsione, en: Propulsion fatigue and failures}
      text:
        it: >-
          L'integrità della propulsione deve restare accettabile nonostante fatica, degrado ambientale e
          d'uso, e probabili rotture di parti con i loro effetti su quelle vicine. La Ditta deve fornire le
          istruzioni di aeronavigabilità continua che lo garantiscono.
        en: >-
          The propulsion system's integrity shall stay acceptable despite fatigue, degradation by
          environment and use, and likely failures of parts with their effects on neighbouring ones. The
          contractor shall supply the continued airworthiness instructions that ensure it.
    - id: AW-3.1.2.4
      group: propulsion
      source: Annex B §3.1.2.4
      when: engines > 0
      title: {it: Interfacce della propulsione, en: Propulsion interfaces}
      text:
        it: >-
          La Ditta deve fornire dati, requisiti e istruzioni sufficienti a integrare in modo corretto e
          sicuro motore, eventuale elica e aeromobile.
        en: >-
          The contractor shall supply enough data, requirements and instructions to integrate the engine,
          any propeller and the aircraft correctly and safely.
    - id: AW-3.1.3.1
      group: systems
      source: Annex B §3.1.3.1
      title: {it: Soluzioni note come pericolose, en: Features known to be hazardous}
      text:
        it: Il progetto deve evitare ogni soluzione che l'esperienza abbia rivelato pericolosa.
        en: The design shall avoid any feature that experience has revealed as hazardous.
    - id: AW-3.1.3.2
      group: systems
      source: Annex B §3.1.3.2
      title: {it: Funzionamento dei sistemi, en: Functioning of systems}
      text:
        it: >-
          I sistemi che l'Omologazione o le regole operative (OAT, GAT) esigono devono funzionare come
          previsto nel loro ambiente, in tutto l'inviluppo più un margine definito. Gli altri sistemi, anche
          se guasti, non devono ridurre la sicurezza né disturbare alcun altro sistema. Nessun sistema deve
          esigere forza o abilità fuori dal comune.
        en: >-
          The systems that type approval or the operating rules (OAT, GAT) call for shall work as intended
          in their environment, over the whole envelope plus a defined margin. Other systems, even when
          faulty, shall neither reduce safety nor disturb any other system. None shall demand unusual
          strength or skill.
    - id: AW-3.1.3.3
      group: systems
      source: Annex B §3.1.3.3
      title: {it: Guasto singolo e probabilità, en: Single failures and probability}
      text:
        it: >-
          Presi da soli e nelle loro interazioni, i sistemi non devono avere guasti singoli dagli effetti
          catastrofici, salvo quelli di cui si dimostri l'indice 1E; resta fermo l'eventuale requisito
          fail-safe. Più gravi sono gli effetti di una condizione su aeromobile, equipaggi, passeggeri,
          altri utenti dello spazio aereo e terzi, meno essa deve essere probabile.
        en: >-
          Taken alone and in their interactions, the systems shall have no single failure with catastrophic
          effects, save those shown to have index 1E; any fail-safe requirement still stands. The worse a
          condition's effects on the aircraft, crews, passengers, other airspace users and third parties,
          the less likely it shall be.
    - id: AW-3.1.3.3-R
      group: systems
      source: Annex B §3.1.3.3
      when: kind is rpas
      title: {it: Stazione di controllo e data link, en: Control station and data link}
      text:
        it: >-
          La stazione di controllo e il data link sono soggetti agli stessi criteri di guasto singolo e di
          probabilità dei sistemi di bordo.
        en: >-
          The control station and the data link are subject to the same single-failure and probability
          criteria as the systems on board.
    - id: AW-3.1.3.3-X
      group: systems
      source: Annex B §3.1.3.3
      when: kind in helicopter, rpas or (engines = 1 and class in S1, S2, S3, S5, S6)
      title: {it: Limiti del criterio di guasto singolo, en: Limits of the single-failure criterion}
      text:
        it: >-
          Su elicotteri, piccoli monomotori e APR alcune parti possono non soddisfare il criterio di guasto
          singolo. La Ditta deve individuarle, perché siano valutate in base a peso, dimensioni e
          configurazione.
        en: >-
          On helicopters, small single-engine aeroplanes and RPAS, some parts may not meet the
          single-failure criterion. The contractor shall identify them, so that they are judged in the light
          of weight, size and configuration.
    - id: AW-3.1.3.4
      group: systems
      source: Annex B §3.1.3.4
      title: {it: Informazioni e comandi, en: Information and controls}
      text:
        it: >-
          Equipaggio e manutentori devono ricevere, in forma chiara, coerente e univoca, ciò che serve a
          volare in sicurezza e a riconoscere una situazione insicura. Forma e posizione di apparati,
          comandi e avvisi devono ridurre al minimo gli errori pericolosi.
        en: >-
          Crew and maintainers shall be told, clearly, consistently and unambiguously, what they need to fly
          safely and to recognise an unsafe state. The design and placing of equipment, controls and
          warnings shall keep dangerous errors to a minimum.
    - id: AW-3.1.3.5
      group: systems
      source: Annex B §3.1.3.5
      title: {it: Minacce interne ed esterne, en: Internal and external threats}
      text:
        it: >-
          Il progetto deve ridurre al minimo il rischio che minacce ragionevolmente probabili, interne o
          esterne, compresi guasti gravi o interruzioni degli apparati, comportano per l'aeromobile, gli
          equipaggi, i passeggeri, gli altri utenti dello spazio aereo e i terzi.
        en: >-
          The design shall minimise the risk that reasonably likely threats from inside or outside,
          including major failures or outages of equipment, pose to the aircraft, crews, passengers, other
          airspace users and third parties.
    - id: AW-3.1.4.1
      group: continued
      source: Annex B §3.1.4.1
      title: {it: Istruzioni, en: Instructions}
      text:
        it: >-
          La Ditta deve emettere istruzioni che mantengano per tutta la vita dell'aeromobile
          l'aeronavigabilità riconosciuta con l'Omologazione.
        en: >-
          The contractor shall issue instructions that keep the aircraft, throughout its life, as airworthy
          as its type approval found it.
    - id: AW-3.1.4.2
      group: continued
      source: Annex B §3.1.4.2
      title: {it: Mezzi per la manutenzione, en: Means of maintenance}
      text:
        it: >-
          Deve essere possibile ispezionare, regolare, lubrificare, smontare e sostituire le parti per
          quanto l'aeronavigabilità continua richiede.
        en: >-
          It shall be possible to inspect, adjust, lubricate, remove and replace parts as far as continued
          airworthiness demands.
    - id: AW-3.1.4.3
      group: continued
      source: Annex B §3.1.4.3
      title: {it: Forma e contenuto delle istruzioni, en: Form and content of the instructions}
      text:
        it: >-
          Le istruzioni, su un supporto adatto alla loro mole, devono trattare manutenzione, riparazione,
          servicing, ricerca guasti e ispezioni.
        en: >-
          The instructions, in a medium that suits their volume, shall deal with maintenance, repair,
          servicing, troubleshooting and inspections.
    - id: AW-3.1.4.4
      group: continued
      source: Annex B §3.1.4.4
      title: {it: Limitazioni di aeronavigabilità, en: Airworthiness limitations}
      text:
        it: >-
          Le istruzioni devono fissare le scadenze delle parti a vita limitata, e ogni quanto e come
          ispezionare.
        en: >-
          The instructions shall set when life-limited parts are replaced, and how often and how inspections
          are made.
    - id: AW-3.2.1.1
      group: operations
      source: Annex B §3.2.1.1
      title: {it: Impieghi e limitazioni, en: Uses and limitations}
      text:
        it: >-
          La Ditta deve definire gli impieghi omologati, con le limitazioni, anche ambientali, le
          prestazioni e le informazioni che li rendono sicuri per chi è a bordo e a terra.
        en: >-
          The contractor shall define the approved uses, with the limitations (environmental ones too),
          performance and information that make them safe for people on board and on the ground.
    - id: AW-3.2.1.2
      group: operations
      source: Annex B §3.2.1.2
      when: kind is not rpas
      title: {it: Controllabilità, en: Controllability}
      text:
        it: >-
          In ogni condizione prevista, e fino all'eventuale attivazione dei sistemi di abbandono, il pilota
          deve poter controllare e manovrare l'aeromobile in sicurezza, tenuto conto di forza, carico di
          lavoro, ambiente di cabina, fattori umani, fase e durata del volo.
        en: >-
          In every foreseen condition, and until any escape system is activated, the pilot shall be able to
          control and manoeuvre the aircraft safely, allowing for strength, workload, cockpit environment,
          human factors, and the phase and length of the flight.
    - id: AW-3.2.1.2-R
      group: operations
      source: Annex B §3.2.1.2
      when: kind is rpas
      title: {it: Controllabilità dell'APR, en: Controllability of the RPAS}
      text:
        it: >-
          In ogni condizione prevista, e fino all'eventuale attivazione del sistema di recupero, il pilota
          remoto deve poter controllare e manovrare l'APR in sicurezza, tenuto conto di forza, carico di
          lavoro, ambiente della postazione, fattori umani, fase e durata del volo.
        en: >-
          In every foreseen condition, and until any recovery system is activated, the remote pilot shall be
          able to control and manoeuvre the aircraft safely, allowing for strength, workload, the station's
          environment, human factors, and the phase and length of the flight.
    - id: AW-3.2.1.3
      group: operations
      source: Annex B §3.2.1.3
      title: {it: Passaggi di fase, en: Changes of phase}
      text:
        it: >-
          In ogni condizione probabile, il passaggio tra le fasi di volo deve essere graduale e alla portata
          di un pilota di normale abilità, attenzione e forza, senza un carico di lavoro eccezionale.
        en: >-
          In every likely condition, the change between flight phases shall be smooth and within reach of a
          pilot of ordinary skill, alertness and strength, without exceptional workload.
    - id: AW-3.2.1.4
      group: operations
      source: Annex B §3.2.1.4
      title: {it: Qualità di volo, en: Handling qualities}
      text:
        it: >-
          Le qualità di volo non devono gravare troppo sul pilota, in rapporto alla fase di volo e alla sua
          durata.
        en: The handling qualities shall not overtax the pilot, given the flight phase and its length.
    - id: AW-3.2.1.5
      group: operations
      source: Annex B §3.2.1.5
      title: {it: Procedure, en: Procedures}
      text:
        it: La Ditta deve definire le procedure normali, di avaria e di emergenza.
        en: The contractor shall define the normal, failure and emergency procedures.
    - id: AW-3.2.1.6
      group: operations
      source: Annex B §3.2.1.6
      title: {it: Protezione dell'inviluppo, en: Envelope protection}
      text:
        it: >-
          Avvisi o altri deterrenti adatti al tipo di aeromobile devono prevenire l'uscita dall'inviluppo
          normale.
        en: Warnings or other deterrents that suit the type shall guard against leaving the normal envelope.
    - id: AW-3.2.1.7
      group: operations
      source: Annex B §3.2.1.7
      title: {it: Rimessa, en: Recovery}
      text:
        it: >-
          Dagli estremi dell'inviluppo che può raggiungere, l'aeromobile deve poter tornare in sicurezza al
          volo normale.
        en: >-
          From any extreme of the envelope that it may reach, the aircraft shall be able to return safely to
          normal flight.
    - id: AW-3.2.2
      group: operations
      source: Annex B §3.2.2
      title: {it: Informazioni all'equipaggio, en: Information for the crew}
      text:
        it: >-
          L'equipaggio deve avere a disposizione le limitazioni e tutto ciò che deve sapere per un impiego
          sicuro.
        en: The crew shall have at hand the limitations and all else that it must know for safe operation.
    - id: AW-3.2.3
      group: operations
      source: Annex B §3.2.3
      title: {it: Condizioni avverse, en: Adverse conditions}
      text:
        it: L'impiego deve restare sicuro di fronte a condizioni avverse, interne, esterne o ambientali.
        en: >-
          Operation shall stay safe in the face of adverse conditions, whether internal, external or
          environmental.
    - id: AW-3.2.3.1
      group: operations
      source: Annex B §3.2.3.1
      title: {it: Fenomeni attesi, en: Expected phenomena}
      text:
        it: >-
          Il progetto deve tenere conto dei fenomeni che l'aeromobile incontrerà in servizio, tra cui
          maltempo, fulmini, impatti con volatili, campi irradiati ad alta frequenza e ozono.
        en: >-
          The design shall allow for the phenomena that the aircraft will meet in service, among them bad
          weather, lightning, bird strikes, high-frequency radiated fields and ozone.
    - id: AW-3.2.3.2
      group: operations
      source: Annex B §3.2.3.2
      when: kind is not rpas and passengers > 0
      title: {it: Cabina passeggeri, en: Passenger cabin}
      text:
        it: >-
          La cabina deve offrire condizioni di viaggio adeguate e proteggere i passeggeri dai pericoli
          prevedibili, tra cui fuoco, fumo, gas tossici e decompressione rapida. In un atterraggio di
          emergenza, o in un ammaraggio se previsto, gli occupanti devono essere protetti dalla
          decelerazione e avere ogni ragionevole possibilità di uscire presto e senza lesioni gravi. Segnali
          o annunci inequivocabili devono dire come comportarsi, dove sono le dotazioni di sicurezza e come
          si usano.
        en: >-
          The cabin shall offer suitable travelling conditions and protect passengers from foreseeable
          hazards, among them fire, smoke, toxic gases and rapid decompression. In an emergency landing, or
          a ditching where foreseen, occupants shall be protected from the deceleration and have every
          reasonable chance of getting out quickly without serious injury. Unmistakable signs or
          announcements shall say how to behave, where the safety equipment is and how it is used.
    - id: AW-3.2.3.3
      group: operations
      source: Annex B §3.2.3.3
      title: {it: Postazioni dell'equipaggio, en: Crew stations}
      text:
        it: >-
          Le postazioni dell'equipaggio devono agevolare la condotta del volo, la consapevolezza della
          situazione e la gestione delle situazioni ed emergenze previste. Il loro ambiente non deve
          ostacolare i compiti, e la disposizione deve prevenire interferenze e azionamenti errati.
        en: >-
          Crew stations shall ease the conduct of the flight, situation awareness and the handling of
          foreseen situations and emergencies. Their environment shall not hinder the crew's tasks, and
          their layout shall prevent interference and misuse of controls.
    - id: AW-3.3.1
      group: organisations
      source: Annex B §3.3.1
      title: {it: Risorse, en: Resources}
      text:
        it: >-
          Chi cura progetto, prove di volo, produzione o manutenzione deve avere le risorse che il lavoro
          richiede, tra cui personale, impianti, apparati, attrezzi e materiali; compiti, responsabilità e
          procedure documentati; accesso ai dati e archivi.
        en: >-
          Whoever designs, flight-tests, produces or maintains shall have the resources that the work
          demands, among them staff, facilities, equipment, tools and materials; documented tasks,
          responsibilities and procedures; access to data, and records.
    - id: AW-3.3.2
      group: organisations
      source: Annex B §3.3.2
      title: {it: Sistema di gestione, en: Management system}
      text:
        it: >-
          Ogni organizzazione deve tenere attivo, e migliorare nel tempo, un sistema di gestione che
          garantisca il rispetto dei requisiti essenziali.
        en: >-
          Each organisation shall run, and keep improving, a management system that ensures the essential
          requirements are met.
    - id: AW-3.3.3
      group: organisations
      source: Annex B §3.3.3
      title: {it: Accordi tra organizzazioni, en: Arrangements between organisations}
      text:
        it: >-
          Ogni organizzazione deve concludere con le altre gli accordi necessari a rispettare nel tempo i
          requisiti essenziali.
        en: >-
          Each organisation shall make the arrangements with the others that are needed to keep meeting the
          essential requirements.
    - id: AW-3.3.4
      group: organisations
      source: Annex B §3.3.4
      title: {it: Segnalazione degli eventi, en: Occurrence reporting}
      text:
        it: >-
          Ogni organizzazione deve raccogliere e trattare gli eventi segnalati, e usarli nel sistema di
          gestione e negli accordi per rendere il tipo sempre più sicuro.
        en: >-
          Each organisation shall collect and handle reported occurrences, and use them in its management
          system and arrangements to keep making the type safer.
