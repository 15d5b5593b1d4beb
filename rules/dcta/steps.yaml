# The formulas as the derivation shows them.

- terms: flight steps
  title:
    it: Passaggi del calcolo del rischio
    en: Steps of the risk calculation
    pt: Passos do cálculo do risco
  items:
    dive:
      it: Picchiata = π (apertura / 2 + raggio di una persona)²
      en: Dive = π (wingspan / 2 + a person's radius)²
      pt: Mergulho = π (envergadura / 2 + raio de uma pessoa)²
      source: §5.3, Annex 3.4, eq. 5
    slide:
      it: Strisciata = exp(b + m ln W + α + β + z σ)
      en: Slide = exp(b + m ln W + α + β + z σ)
      pt: Deslizamento = exp(b + m ln W + α + β + z σ)
      source: Annex 3.5, eq. 9, 10
      reading:
        it: La massa W è in libbre e la strisciata in piedi; z è il quantile normale del percentile.
        en: The mass W is in pounds and the slide in feet; z is the percentile's normal quantile.
        pt: A massa W está em libras e o deslizamento em pés; z é o quantil normal do percentil.
    vne:
      it: La velocità d'impatto non è nota, e vale la Vne
      en: The impact speed is unknown, so Vne stands for it
      pt: A velocidade de impacto é desconhecida, e adota-se a Vne
      source: Annex 3.5
    glide:
      it: Planata = (apertura + 2 raggi) × (altezza di una persona × L/D + strisciata)
      en: Glide = (wingspan + 2 radii) × (a person's height × L/D + slide)
      pt: Planeio = (envergadura + 2 raios) × (altura de uma pessoa × L/D + deslizamento)
      source: §5.4, Annex 3.5, eq. 6–8
      reading:
        it: >-
          Il totale compare solo in una figura: è la larghezza per la somma di discesa e strisciata, con
          angolo d'impatto arctan(1/(L/D)).
        en: >-
          The total is only in a figure: it is the width times the sum of descent and slide, with the impact
          angle arctan(1/(L/D)).
        pt: >-
          O total só aparece em uma figura: é a largura vezes a soma da descida e do deslizamento, com ângulo
          de impacto arctan(1/(L/D)).
    stated surface:
      it: Superficie meccanica dichiarata
      en: Stated mechanical surface
      pt: Superfície mecânica declarada
      source: §3.2.8, §5.2.5
    thermal:
      it: Superficie termica, da una pozza di diametro 10 √V
      en: Thermal surface, from a pool of diameter 10 √V
      pt: Superfície térmica, de uma poça de diâmetro 10 √V
      source: §5.5, Annex 3.6, eq. 11
      reading:
        it: V è in m³. Oltre 16 m³ la formula decresce, e si mantiene il suo massimo.
        en: V is in m³. Beyond 16 m³ the formula falls, so its highest value is held.
        pt: V está em m³. Acima de 16 m³ a fórmula decresce, e mantém-se o seu máximo.
    lethal:
      it: SLC = la maggiore tra superficie meccanica e termica
      en: SLC = the larger of the mechanical and thermal surfaces
      pt: SLC = a maior entre as superfícies mecânica e térmica
      source: §5.2.1, Annex 3.3, eq. 4
    ellipses:
      it: Zona di caduta all'altezza massima, due semiellissi più la strisciata
      en: Crash zone at the greatest height, two half-ellipses plus the slide
      pt: Zona de acidente na altura máxima, duas semielipses mais o deslizamento
      source: §6.2, Annex 5.2, eq. 13–26
      reading:
        it: >-
          L'area è (π/2) b₁′ (a₁′ + a₂′). Perché nessun semiasse diventi negativo a bassa quota, il centro è a
          c = min(r_t, d_max) davanti all'aeromobile, a₁ = d_max − c e a₂ = c + max(d_g(180°), 0).
        en: >-
          The area is (π/2) b₁′ (a₁′ + a₂′). So that no semi-axis turns negative at low heights, the centre is
          c = min(r_t, d_max) ahead of the aircraft, a₁ = d_max − c and a₂ = c + max(d_g(180°), 0).
        pt: >-
          A área é (π/2) b₁′ (a₁′ + a₂′). Para que nenhum semieixo fique negativo a baixa altura, o centro
          fica a c = min(r_t, d_max) à frente da aeronave, a₁ = d_max − c e a₂ = c + max(d_g(180°), 0).
    disc:
      it: Zona di caduta all'altezza massima, un disco di raggio d_max + strisciata
      en: Crash zone at the greatest height, a disc of radius d_max + slide
      pt: Zona de acidente na altura máxima, um disco de raio d_max + deslizamento
      source: Annex 5.2, eq. 27
      reading:
        it: >-
          Il disco può diluire una media: è cautelativo solo per la densità di picco.
        en: The disc can dilute a mean, so it is conservative only for the peak density.
        pt: O disco pode diluir uma média; só é conservador para a densidade de pico.
    sites:
      it: Caduta controllata su un sito
      en: Controlled crash on a site
      pt: Queda controlada em um local previsto
      source: §6.3, Annex 5.3
      reading:
        it: >-
          Vale il sito più vicino con il centro nella zona di planata della configurazione, senza la
          strisciata. Se non ce n'è, valgono la zona incontrollata e la superficie in planata, se è la maggiore; un
          paracadute con efficienza dichiarata mantiene la propria.
        en: >-
          The nearest site whose centre is in the configuration's glide zone, without the slide, is used. With
          none, the uncontrolled zone and the glide surface, if it is the larger, apply; a parachute whose glide
          ratio is stated keeps its own.
        pt: >-
          Vale o local mais próximo com centro na zona de planeio da configuração, sem o deslizamento. Se não
          houver, valem a zona descontrolada e a superfície em planeio, se for a maior; um paraquedas com razão de
          planeio declarada mantém a sua.
    exposure:
      it: DP = media nel tempo della densità nella zona di caduta
      en: DP = the mean over time of the density in the crash zone
      pt: DP = média no tempo da densidade na zona de acidente
      source: §7.2, Annex 4.2, eq. 12
    uniform:
      it: DP = la densità uniforme dichiarata
      en: DP = the stated uniform density
      pt: DP = a densidade uniforme declarada
      source: Annex 4.2
    configuration:
      it: NFᵢ = 10⁻⁶ P SLC DP f
      en: NFᵢ = 10⁻⁶ P SLC DP f
      pt: NFᵢ = 10⁻⁶ P SLC DP f
      source: §3.2.3, Annex 2.2, eq. 1
    total:
      it: NF = Σ NFᵢ
      en: NF = Σ NFᵢ
      pt: NF = Σ NFᵢ
      source: §3.2.1, Annex 2.2, eq. 1
    undivided:
      it: Senza distinguere le configurazioni elencate, NF = 10⁻⁶ (Σ P) SLCmax DP
      en: With the listed configurations not told apart, NF = 10⁻⁶ (Σ P) SLCmax DP
      pt: Sem distinguir as configurações listadas, NF = 10⁻⁶ (Σ P) SLCmax DP
      source: Annex 2.2.1, eq. 2
    highest mean:
      it: DPmax = obiettivo / (10⁻⁶ Σ P SLC)
      en: DPmax = objective / (10⁻⁶ Σ P SLC)
      pt: DPmax = objetivo / (10⁻⁶ Σ P SLC)
      source: Annex 2.3, eq. 3
      reading:
        it: >-
          Come stampata, l'equazione non tiene conto del fattore di protezione. Una caduta controllata che
          resta senza siti conta con la sua superficie maggiore.
        en: >-
          As printed, the equation gives no credit for the protection factor. A controlled crash that is ever
          left without a site counts with its larger surface.
        pt: >-
          Tal como impressa, a equação não considera o fator de proteção. Uma queda controlada que fica sem
          local conta com sua maior superfície.
    optimised:
      it: Verifica ottimizzata, ogni densità media ≤ DPmax
      en: Optimised check, every mean density ≤ DPmax
      pt: Verificação otimizada, toda densidade média ≤ DPmax
      source: §7.3.1, Annex 4.3
    simplified:
      it: Verifica semplificata, ogni densità toccata ≤ DPmax
      en: Simplified check, every density touched ≤ DPmax
      pt: Verificação simplificada, toda densidade alcançada ≤ DPmax
      source: §7.3.1, Annex 4.3
