# As version 0.1.0 had them, to check the workbooks that it issued. Never edit.

- terms: crewed severity definitions
  title:
    it: Definizioni di severità per gli aeromobili con equipaggio
    en: Severity definitions for crewed aircraft
  source: Annex C §3.1
  items:
    1:
      it: >-
        Dal guasto può seguire la perdita, totale o parziale, dell'aeromobile, oppure la morte di almeno una
        persona, compresi gli operatori che l'aeromobile colpisca mortalmente durante le attività a terra.
      en: >-
        The failure can end in the loss of all or part of the aircraft, or in the death of at least one
        person, including operators whom the aircraft fatally injures during ground work.
    2:
      it: >-
        Il guasto può danneggiare gravemente almeno un sistema di bordo, oppure procurare a qualcuno lesioni
        o malori gravi. Vi rientrano un forte calo dei margini di sicurezza o delle funzioni disponibili, e
        un malessere o un carico di lavoro che impediscano all'equipaggio di condurre il volo in modo
        completo e preciso.
      en: >-
        The failure can seriously damage at least one aircraft system, or leave someone seriously injured or
        unwell. It covers a large fall in safety margins or available functions, and physical distress or
        workload that keeps the crew from flying the aircraft fully and accurately.
    3:
      it: >-
        Il guasto può danneggiare lievemente almeno un sistema di bordo, oppure procurare a qualcuno lesioni
        o malori lievi. Vi rientrano un modesto calo dei margini di sicurezza (come una ridondanza persa in
        modo rilevabile) o delle funzioni disponibili, e un carico di lavoro dell'equipaggio sensibilmente
        più alto.
      en: >-
        The failure can slightly damage at least one aircraft system, or leave someone slightly injured or
        unwell. It covers a small fall in safety margins (such as a detectable loss of redundancy) or
        available functions, and a markedly higher crew workload.
    4:
      it: >-
        Nessun sistema subisce danni che contino per la sicurezza e nessuno riporta lesioni o malori. Il
        carico di lavoro dell'equipaggio può crescere di poco.
      en: >-
        No system takes damage that matters to safety, and nobody is injured or unwell. The crew's workload
        may rise a little.

- terms: rpas severity definitions
  title: {it: Definizioni di severità per gli APR, en: Severity definitions for RPAS}
  source: Annex C §3.1
  items:
    1:
      it: >-
        Dal guasto può seguire uno di questi esiti: l'APR, o una sua parte, va perduto e può ferire o
        uccidere qualcuno; l'APR esce dalla rotta pianificata e collide con un aeromobile con persone a
        bordo; l'aeromobile colpisce mortalmente un operatore durante le attività a terra.
      en: >-
        The failure can end in one of these: all or part of the aircraft is lost and may injure or kill
        someone; the aircraft leaves its planned route and collides with an aircraft that has people on
        board; the aircraft fatally injures an operator during ground work.
    2:
      it: >-
        Dal guasto può seguire uno di questi esiti: l'APR va perduto senza feriti né vittime; l'APR esce
        involontariamente dalla rotta oltre i minimi di separazione, senza collidere con aeromobili con
        persone a bordo; almeno un sistema di bordo è gravemente danneggiato. Vi rientrano un forte calo dei
        margini di sicurezza o delle funzioni disponibili, e un carico di lavoro che impedisca
        all'equipaggio della stazione di controllo di governare l'APR in modo completo e preciso.
      en: >-
        The failure can end in one of these: the aircraft is lost and nobody is injured or killed; it strays
        from its route past the separation minima, without colliding with an aircraft that has people on
        board; at least one aircraft system is seriously damaged. It covers a large fall in safety margins
        or available functions, and a workload that keeps the control station's crew from controlling the
        aircraft fully and accurately.
    3:
      it: >-
        Il guasto può danneggiare lievemente almeno un sistema di bordo. Vi rientrano un modesto calo dei
        margini di sicurezza (come una ridondanza persa in modo rilevabile) o delle funzioni disponibili, e
        un carico di lavoro sensibilmente più alto nella stazione di controllo.
      en: >-
        The failure can slightly damage at least one aircraft system. It covers a small fall in safety
        margins (such as a detectable loss of redundancy) or available functions, and a markedly higher
        workload in the control station.
    4:
      it: >-
        Nessun sistema subisce danni che contino per la sicurezza. Il carico di lavoro nella stazione di
        controllo può crescere di poco.
      en: >-
        No system takes damage that matters to safety. The workload in the control station may rise a
        little.
