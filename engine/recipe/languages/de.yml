# German. en.yml says what each list is for.

language:
  noun: capital
  compounds: yes
  falseFriends: elf

headings:
  ingredients: zutaten(liste)?, einkaufsliste, (das|was) (brauchst du|du brauchst), man nehme
  amounts: mengen(angaben)?
  steps: zubereitung, anleitung, (arbeits|zubereitungs)?schritte, vorgehen(sweise)?, so geht'?s
  other: tipps?, hinweise?, anmerkung(en)?, notiz(en)?, varianten?, alternativen, utensilien,
    werkzeuge?, zubehör, (küchen)?geräte, nährwerte
  step: schritt
  sides: beilagen?, dazu( passt| passen)?
  kitchen:
    backen, kochen, braten, (ver|um)?rühren, (ver)?mischen, schneiden, servieren, (back)?ofen,
    pfanne, topf, schüssel, salz, zucker
  guide: (web)?seiten?, datei(en)?, ordner, rezepte, kategorien
  credits: quellen?, kommentare?, autor(in)?

keys:
  title: titel
  description: beschreibung
  date: datum
  draft: entwurf
  image: bild, foto
  imageCredit: bildquelle
  tags: schlagworte, schlagwörter, stichworte
  category: kategorie, kategorien
  cuisine: küche
  author: autor, autorin
  servings: portionen, personen
  yield: ergibt
  prepTime: vorbereitungszeit, arbeitszeit, zubereitungszeit
  cookTime: kochzeit, backzeit, garzeit, kochbackzeit
  restTime: ruhezeit, wartezeit, kühlzeit, gehzeit
  totalTime: gesamtzeit, dauer, zeit
  difficulty: schwierigkeit, schwierigkeitsgrad
  rating: bewertung, sterne
  source: quelle
  ingredients: zutaten
  steps: zubereitung, anleitung, schritte
  notes: notizen, hinweise, anmerkungen
  tips: tipps, tipp
  equipment: zubehör
  nutrition: nährwerte
  calories: kalorien

types:
  recipe: rezepte?
  dish: hauptgericht, vorspeise, nachspeise, beilage

facts:
  prep: vorbereitung, zubereitung
  total: zeit
  serves: ergibt
  enough: reicht
  pieces: stück
  none: keine?

columns:
  amount: menge
  unit: einheit
  name: zutat

nutrients:
  servingSize: portionsgröße, portionsgrösse
  proteinContent: eiweiß, eiweiss
  fatContent: fett
  carbohydrateContent: kohlenhydrate
  sugarContent: zucker
  fiberContent: ballaststoffe
  sodiumContent: natrium
  cholesterolContent: cholesterin

numbers:
  1/4: (eine? )?viertel
  1/3: ein drittel
  1/2: (eine?n? )?halbe[rsn]?
  3/4: (eine )?dreiviertel, drei viertel
  1 1/2: anderthalb, eineinhalb
  2 1/2: zweieinhalb
  1: eins, ein(e|en|er)?
  2: zwei
  3: drei
  4: vier
  5: fünf
  6: sechs
  7: sieben
  8: acht
  9: neun
  10: zehn
  11: elf
  12: zwölf
  15: fünfzehn
  20: zwanzig
  25: fünfundzwanzig
  30: dreißig
  40: vierzig
  45: fünfundvierzig
  50: fünfzig
  60: sechzig
  90: neunzig
  100: (ein)?hundert
  200: zweihundert
  300: dreihundert
  400: vierhundert
  500: fünfhundert

units:
  1 g: gramm
  10 g: deka(gramm)?
  500 g: pfund
  1000 g: kilogramm
  volume: el, tl, msp, (ess|eß|tee)löffel, tassen?
  count: dutzend, stück, stk, bund
  pack: dosen?, glas, gläser, pcks?, päckchen, packung(en)?, becher, flaschen?
  fixed: prozent, monate?n?, jahre?n?
  none: gr ei(er)?

cues:
  article: eine?n?
  and: und
  andAHalf: und eine?n? halb(e[rsn]?)?, einhalb
  dozen: dutzend
  or: oder, od., bzw.
  to: bis
  between: zwischen
  about: ca.?, circa, etwa, gut, knapp, ungefähr, maximal, höchstens, mindestens, bis zu
  optional: evtl.?, eventuell, ggf.?
  manner: geh., gestr., (gehäuft|gestrichen)e[rn]?
  introduces: von, ergibt
  for: für
  afterNoun: mit
  partOf: von
  kind: typ, nr.?, größe, gr., schritt, stufe, seite
  eachBefore: je, jeweils, à, pro, portionsgröße
  servingIs: portion (=|entspricht|sind)
  eachOf: je, jeweils
  sizeOf: von, zu
  per: pro, je, für jeden?
  perAny: pro, p. ?p.?
  people: person(en)?, portion(en)?
  head: kopf, nase
  total: insgesamt
  byLength: (frische[rn] )?ingwer
  vague: prise

temperatures:
  celsiusDegrees: grad
  angle: dreh, winkel
  exact: kerntemp

times:
  second: sekunden?, sek
  minute: minuten
  hour: stunden?, stdn?
  day: tag(en?)?
  week: wochen?
  afterFigure: sekunde
  more: weitere

durations:
  15: (eine )?viertelstunde
  45: (eine )?dreiviertelstunde

nouns:
  common: liter, milliliter, kilo
  masculine: (apfel|äpfel), zweige?, k(opf|öpfe)
  feminine:
    zwiebeln?, kartoffeln?, zehen?, tomaten?, karotten?, möhren?, zitronen?, limetten?, orangen?,
    bananen?, birnen?, gurken?, schoten?, stangen?, scheiben?, prisen?, dosen?, tassen?, flaschen?,
    knollen?, schalotten?, auberginen?, packung(en)?, portion(en)?, person(en)?
  neuter: ei(er)?, bl(att|ätter), gl(as|äser), brote?

adjectives:
  masculine: -(er|e)
  feminine: -(e|e)
  neuter: -(es|e)

foods:
  portions:
    beutel, blatt, blätter, bund, bd, flasche*, hand voll, handvoll, hände voll, knollen?, kopf,
    köpfe, kugeln?, messerspitze*, msp, packung*, prise*, scheibe*, schluck, schuss, spritzer,
    stangen?, stängel, stiel, stiele, stück, stücke, stk, tafeln?, tasse*, tropfen, würfel, zehen?,
    zweig*, el, tl
  portionsAfter: zehen?
  manner:
    gr, kl, groß*, gross*, klein*, mittelgro*, mittlere*, dick*, dünn*, gehäuft*, gestrichen*, daumengro*,
    fein, grob, frisch, abgerieben*, abgetropft*, ausgepresst*, gehackt*, gekocht*, gepresst*,
    gerieben*, geschält*, geschmolzen*, geschnitten*, gesiebt*, gewürfelt*, gemahlen, zerlassen*
  fillers:
    ein(es)?, einen?, einer, einem, halbe*, einige, wenig, paar, ca, circa, etwas?, evtl, optional,
    und, oder, von, vom, der, die, das, des, je, x
  ends: für, zum, zur, nach, pro, z.b, z. b, alternativ, ca, optional
  parts: saft, schale, abrieb
  partOf: von, einer, eines
  endings: n, en, e, er, s, es
  uses: für, zum, zur, nach
  extra: etwas mehr, mehr
  changes: gekocht*, gemahlen
  counted: paprika

steps:
  partitives:
    von, vom, der, des, dem, den, restlich*, übrig*, weitere*, heiß*, heiss*, kalt*, warm*,
    lauwarm*, kochend*, weich*
  shares: restlich*, übrig*, von den
  prepositions: in, im, mit, auf, über, unter, zu
  mixtures: masse, mischung
  vessels: schüssel, glas, gläser, *topf, *form
  labels: schritt, stufe, gas, nr, tag, seite
  perPiece: je, jeweils, jede*, pro, à, nach und nach, verhältnis
  shaping: kugel*, *bällchen, formen, füllen, portion*, mitte, glas, teller, pfannkuchen
  repeats: wiederhol*, portionsweise, nacheinander, ebenso verfahren
  divides: aufteilen, teilen, viertel, drittel
  servings: portion*, person*
  makes: für, ergibt
