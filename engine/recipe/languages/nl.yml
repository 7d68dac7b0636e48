# Dutch. en.yml says what each list is for.

language:
  noun: last
  compounds: yes
  falseFriends: of, en, dag, elf, ons, pond, pak

headings:
  ingredients: ingrediënten, (wat|dit) heb je nodig
  amounts: hoeveelheden
  steps: bereiding(swijze)?, werkwijze, instructies, zo maak je het, aan de slag
  other: opmerkingen, keukengerei, variaties, voedingswaarden?
  step: stap
  sides: bijgerecht(en)?, lekker met
  kitchen: bak(ken)?, ko(ok|ken), roer(en)?, meng(en)?, snijd?, serveer, kom, zout, suiker, boter
  credits: bron(nen)?

keys:
  description: beschrijving, omschrijving
  image: afbeelding
  tags: trefwoorden
  cuisine: keuken
  servings: porties, aantal personen, aantal porties
  prepTime: voorbereidingstijd, bereidingstijd
  cookTime: kooktijd, baktijd, oventijd
  restTime: rusttijd, wachttijd, rijstijd
  totalTime: totale tijd, tijd
  difficulty: moeilijkheid(sgraad)?
  rating: beoordeling, waardering
  source: bron
  ingredients: ingrediënten
  steps: bereiding(swijze)?, werkwijze, stappen
  notes: opmerkingen, notities
  equipment: keukengerei
  nutrition: voedingswaarden?
  calories: calorieën

types:
  recipe: recept(en)?
  dish: hoofdgerecht, voorgerecht, nagerecht, bijgerecht

facts:
  prep: voorbereiding, bereiding
  cook: koken, bakken
  rest: wachten, rusten
  total: totaal, tijd
  enough: genoeg
  pieces: stuks
  none: geen

columns:
  amount: hoeveelheid
  unit: eenheid
  name: ingrediënt

nutrients:
  proteinContent: eiwit(ten)?
  fatContent: vet(ten)?
  carbohydrateContent: koolhydraten
  sugarContent: suikers
  fiberContent: vezels
  sodiumContent: natrium

numbers:
  1/4: (een )?kwart
  1/2: (een )?halve, een half
  3/4: driekwart
  1 1/2: anderhal(f|ve)
  2 1/2: twee[ëe]n(een)?hal(f|ve)
  1: een, één
  2: twee
  3: drie
  4: vier
  5: vijf
  6: zes
  7: zeven
  8: acht
  9: negen
  10: tien
  11: elf
  12: twaalf
  15: vijftien
  20: twintig
  25: vijfentwintig
  30: dertig
  40: veertig
  45: vijfenveertig
  50: vijftig
  60: zestig
  100: honderd
  200: tweehonderd
  300: driehonderd
  400: vierhonderd
  500: vijfhonderd

units:
  100 g: ons
  500 g: pond
  volume: e ?l, t ?l, (eet|thee|koffie)lepels?, eetl, theel, kop(pen|jes?)?
  count: dozijn, stuks?
  pack: blik(ken|jes?)?, pak(ken|jes?)?, zak(ken|jes?)?, pot(ten|jes?), fles(sen|jes?)?, bakjes?
  fixed: procent, maand(en)?, jaar

cues:
  article: een
  and: en
  andAHalf: en een hal(f|ve)
  dozen: dozijn
  or: of
  to: tot, à
  between: tussen( de)?
  about: ongeveer, zo'n, ruim, minstens, maximaal
  optional: optioneel, eventueel
  manner: afgestreken, volle
  introduces: van, met
  for: voor
  partOf: (sap|rasp|schil) van
  cutInto: (gesneden|verdeeld) in
  eachBefore: à, elk
  eachAfter: elk, per stuk
  eachOf: elk
  sizeOf: van
  per: per
  perAny: p.p.?
  people: perso(on|nen), porties?
  total: (in )?totaal
  byLength: (verse )?gember
  vague: snuf(je)?, scheut(je)?, mespunt(je)?, handje, beetje, paar

temperatures:
  celsiusDegrees: graden

times:
  second: seconden
  minute: minuut, minuten
  hour: uur(tje)?, uren
  day: dag(en)?
  week: weken

shortTimes:
  hour: u

durations:
  15: (een )?kwartier(tje)?
  30: (een )?halfuur(tje)?
  45: drie kwartier

nouns:
  portions: eetlepels?, theelepels?, teentjes?, te(en|nen), takjes?, blaadjes?, plakjes?, sneetjes?,
    snufjes?, bosjes?, stengels?, kopjes?, blik(ken)?, blikjes?, pakjes?, zakjes?, potjes?, stuks?,
    gram, kilo, liter, milliliter
  common: ui(en)?, sjalot(ten)?, toma(at|ten), wortels?, aardappel(en)?, appels?, citroen(en)?,
    limoen(en)?, bana(an|nen), prei(en)?, eidooiers?, perso(on|nen), porties?
  neuter: ei(eren)?

adjectives:
  neuter: gro(ot|te), kleine?

foods:
  portions:
    blaadje*, blikje*, bos, bosje*, druppel*, handje*, handvol, klontje*, kopje*, krop, mespunt*,
    pakje*, plak, plakje*, plakken, potje*, scheut*, sneetje*, snuf*, stengel*, stuk*, takje*, teen,
    teentje*, tenen, zakje*
  manner: groot, grote, klein, kleine, middelgrote, flinke, fijn, grof, fijngehakte, fijngesneden,
    gehakte, gekookte, geperst*, geraspt*, geschild*, gesmolten, gesneden, gesnipperd*
  fillers: een, wat, beetje, paar, halve, van, de, het, ca, ongeveer, en, of, x
  ends: voor, om, per, p.p, à, naar smaak, optioneel
  parts: sap, rasp, schil
  partOf: van
  endings: s, en, n
  uses: voor, om, naar smaak

steps:
  partitives: van, de, het, overige, resterende
  prepositions: in, met, op, aan, toe, door
  labels: stap, stand
  perPiece: elk, elke, ieder*, per, telkens, steeds
  shaping: balletje*, bolletje*, vorm, vul, midden, glas, portie*
  repeats: herhaal*, zo de andere, zo de rest, zo nog
  divides: verdeel*, kwart van
  servings: perso*, portie*, stuks
  makes: voor
