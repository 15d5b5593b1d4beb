# As version 0.1.0 had them, to check the workbooks that it issued. Never edit.

- terms: parts
  title: {it: Parti del Capitolato Tecnico, en: Parts of the Capitolato Tecnico}
  source: §3.1
  items:
    1: {it: Parte I – Specifica Tecnica, en: Part I – Technical specification}
    2: {it: Parte II – Airworthiness Basis, en: Part II – Airworthiness basis}
    3: {it: Parte III – Prescrizioni varie, en: Part III – Other provisions}

- ruleset: specification requirements
  title: {it: Requisiti della Parte I, en: Requirements of Part I}
  rules:
    - id: SPE-010
      data: {paragraph: "1.1"}
      source: §3.2, §3.2.1
      title: {it: Oggetto, en: Subject}
      text:
        it: >-
          L'aeromobile {designation} deve avere le prestazioni che questa Parte stabilisce. I metodi per
          dimostrarle (Means of Compliance) non vi sono indicati: si concordano durante l'Omologazione,
          secondo la AER.P-2.
        en: >-
          The aircraft {designation} shall have the performance that this Part lays down. The means of
          compliance are not given here: they are agreed during type approval, under AER.P-2.
    - id: SPE-015
      data: {paragraph: "1.1"}
      source: §2.1.3
      title: {it: Designazione, en: Designation}
      text:
        it: >-
          La Ditta deve identificare il tipo di aeromobile con una sigla alfanumerica che non usa per altri
          tipi. Un derivato può mantenere la sigla d'origine, seguita da un suffisso, solo se le modifiche
          non sono sostanziali.
        en: >-
          The contractor shall identify the aircraft type by an alphanumeric designation that it uses for no
          other type. A derivative may keep the original designation, followed by a suffix, only if the
          changes are not substantial.
    - id: SPE-020
      data: {paragraph: "2"}
      source: §3.2.1, §3.2.2
      title: {it: Linee guida, en: Guidelines}
      text:
        it: >-
          La Specifica Tecnica deve seguire la JSSG-2001, adattata all'aeromobile, oppure un'altra guida
          orientata alle prestazioni che ne copra gli stessi aspetti e che la DGAA accetti.
        en: >-
          The technical specification shall follow JSSG-2001, tailored to the aircraft, or another
          performance-oriented guide that covers the same ground and that the DGAA accepts.
    - id: SPE-025
      data: {paragraph: "1.1"}
      source: §2.1.1
      title: {it: Completezza, en: Completeness}
      text:
        it: >-
          La Ditta deve presentare per intero la Specifica Tecnica e l'Airworthiness Basis, anche quando
          l'aeromobile deriva da un tipo esistente.
        en: >-
          The contractor shall submit the technical specification and the airworthiness basis in full, even
          where the aircraft derives from an existing type.
    - id: SPE-030
      data: {paragraph: "3.3.10.1"}
      source: Annex C §1
      title: {it: Tasso di perdita, en: Loss rate}
      text:
        it: >-
          Il limite cumulativo di evento catastrofico della Parte II vale anche come prestazione: è il tasso
          di perdita fuori dal combattimento.
        en: >-
          The cumulative catastrophic limit of Part II also stands as a performance figure: it is the
          non-combat loss rate.
    - id: RWY-010
      data: {paragraph: "3.9"}
      source: §3.2.4
      when: semi_prepared_runways
      title: {it: Piste semi-preparate, en: Semi-prepared runways}
      text:
        it: >-
          L'aeromobile deve poter decollare e atterrare su piste semi-preparate con le caratteristiche dei
          paragrafi che seguono.
        en: >-
          The aircraft shall be able to take off from and land on semi-prepared runways with the
          characteristics of the paragraphs that follow.
    - id: RWY-020
      data: {paragraph: "3.9.1"}
      source: §1.3, Annex A §3.9.1
      when: semi_prepared_runways
      title: {it: Portanza, en: Bearing strength}
      text:
        it: >-
          La Ditta deve dichiarare il CBR minimo che il terreno deve avere, in funzione del peso al decollo,
          del carrello, della pressione degli pneumatici e di quanti movimenti (decolli, atterraggi, touch
          and go) la pista deve sopportare.
        en: >-
          The contractor shall state the lowest CBR that the soil must have, as a function of take-off
          weight, landing gear, tyre pressure and how many movements (take-offs, landings, touch-and-goes)
          the runway must bear.
    - id: RWY-030
      data: {paragraph: "3.9.2"}
      source: §1.3, Annex A §3.9.2
      when: semi_prepared_runways
      title: {it: Rugosità, en: Roughness}
      text:
        it: >-
          La Ditta deve dichiarare la massima rugosità tollerata, come profondità e frequenza degli
          avvallamenti.
        en: >-
          The contractor shall state the greatest roughness tolerated, as the depth and frequency of the
          depressions.
    - id: RWY-040
      data: {paragraph: "3.9.3"}
      source: Annex A §3.9.3–3.9.9
      when: semi_prepared_runways
      title: {it: Geometria del campo, en: Geometry of the airfield}
      text:
        it: >-
          La Ditta deve dichiarare le dimensioni e le pendenze che l'aeromobile richiede per pista, vie di
          rullaggio, piazzali, prolungamenti, zone libere, superfici di limitazione degli ostacoli, zone a
          potenziale di incidente e aree di esclusione.
        en: >-
          The contractor shall state the dimensions and slopes that the aircraft needs for the runway,
          taxiways, aprons, overruns, clear zones, imaginary surfaces, accident potential zones and
          exclusion areas.
    - id: RWY-050
      data: {paragraph: "3.9.10"}
      source: Annex A §3.9.10
      when: semi_prepared_runways
      title: {it: Dati dell'aeromobile, en: Aircraft data}
      text:
        it: >-
          La Ditta deve fornire tutti i dati da cui dipende l'impiego su queste piste, tra cui: per ciascun
          carrello, le ruote, la geometria e la distanza dal baricentro; l'escursione longitudinale del
          baricentro; la pressione degli pneumatici; il peso massimo al decollo.
        en: >-
          The contractor shall supply all the data on which use of these runways depends, including: for
          each landing gear, its wheels, geometry and distance from the centre of gravity; the fore-and-aft
          limits of the centre of gravity; the tyre pressure; the maximum take-off weight.
    - id: RPA-005
      data: {paragraph: "3.10"}
      source: §3.2.3
      when: kind is rpas
      title: {it: Segmenti del sistema, en: Segments of the system}
      text:
        it: >-
          La Specifica Tecnica deve coprire, oltre al velivolo, ogni altro segmento del sistema APR, anche
          se i paragrafi che seguono non lo nominano.
        en: >-
          Besides the air vehicle, the technical specification shall cover every other segment of the RPAS,
          even one that the paragraphs below do not name.
    - id: RPA-010
      data: {paragraph: "3.10.1"}
      source: §3.2.3, Annex A §3.10.1
      when: kind is rpas
      title: {it: Stazione di controllo, en: Control station}
      text:
        it: >-
          La Specifica Tecnica deve stabilire le prestazioni della stazione di controllo, che la JSSG-2001
          non tratta.
        en: >-
          The technical specification shall lay down the performance of the control station, which JSSG-2001
          does not cover.
    - id: RPA-020
      data: {paragraph: "3.10.2"}
      source: §3.2.3, Annex A §3.10.2
      when: kind is rpas
      title: {it: Data link, en: Data link}
      text:
        it: La Specifica Tecnica deve stabilire le prestazioni del data link, che la JSSG-2001 non tratta.
        en: >-
          The technical specification shall lay down the performance of the data link, which JSSG-2001 does
          not cover.
    - id: RPA-030
      data: {paragraph: "3.10.3"}
      source: §3.2.3, Annex A §3.10.3
      when: kind is rpas
      title: {it: Sistema di comunicazione, en: Communication system}
      text:
        it: >-
          La Specifica Tecnica deve stabilire le prestazioni del sistema di comunicazione, che la JSSG-2001
          non tratta.
        en: >-
          The technical specification shall lay down the performance of the communication system, which
          JSSG-2001 does not cover.
