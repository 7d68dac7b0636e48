# Polish. en.yml says what each list is for.

language:
  noun: first
  falseFriends: i, ten, to

headings:
  ingredients: składniki, lista składników
  steps: (sposób )?(przygotowani[ea]|wykonani[ea]), instrukcj[ae], kroki
  other: uwagi, wskazówki, porady, notatki, wartości odżywcze, sprzęt
  step: krok
  sides: podawać z
  kitchen:
    gotuj, gotować, smaż(yć)?, wymiesza(j|ć), pokr(ój|oić), piekarniku?, patelni, sól, cukier,
    masło
  credits: źródł[oa]

keys:
  title: tytuł
  description: opis
  draft: szkic
  image: zdjęcie, obraz
  tags: tagi
  category: kategoria
  cuisine: kuchnia
  servings: porcje, porcji, liczba porcji, ilość porcji
  prepTime: czas przygotowania
  cookTime: czas (gotowania|pieczenia|smażenia)
  restTime: czas (oczekiwania|wyrastania|chłodzenia)
  totalTime: czas całkowity, całkowity czas, czas
  difficulty: trudność, poziom trudności
  rating: ocena
  source: źródło
  ingredients: składniki
  steps: przygotowanie, wykonanie, sposób przygotowania, kroki
  notes: uwagi, notatki
  tips: wskazówki, porady
  equipment: sprzęt
  nutrition: wartości odżywcze
  calories: kalorie

types:
  recipe: przepisy?
  dish: zupa, deser, danie główne

facts:
  prep: przygotowanie
  cook: gotowanie, pieczenie
  total: czas
  enough: przepis
  pieces: sztuki?
  none: brak

columns:
  amount: ilość
  unit: jednostka
  name: składnik, nazwa

nutrients:
  proteinContent: białk[oa]
  fatContent: tłuszcze?
  carbohydrateContent: węglowodany
  sugarContent: cukry
  fiberContent: błonnik
  sodiumContent: sód

numbers:
  1/4: ćwierć
  1/2: pół, połow[ayę], połówk[aię]
  1 1/2: półtor(a|ej)
  1: jed(en|na|no|ną|nej|nego)
  2: dwa, dwie, dwóch
  3: trzy, trzech
  4: cztery, czterech
  5: pięć
  6: sześć
  7: siedem
  8: osiem
  9: dziewięć
  10: dziesięć
  11: jedenaście
  12: dwanaście
  15: piętnaście
  20: dwadzieścia
  30: trzydzieści
  40: czterdzieści
  50: pięćdziesiąt
  60: sześćdziesiąt
  100: sto
  200: dwieście
  300: trzysta
  400: czterysta
  500: pięćset

units:
  1 g: gram(y|ów)
  10 g: dag, dkg, deko, dekagram(y|ów)?
  1000 g: kilogram(y|ów|a)
  1 ml: mililitr(y|ów)?
  1000 ml: litr(y|ów|a)?
  volume: (łyż|łyżecz|szklan)(ka|ki|ek|kę|ką|ce|kami|kach), szkl
  count: szt, sztuk[ai]?, tuzin(y|ów)?
  pack: pusz(ka|ki|ek), opakowa(nie|nia|ń), op, opak, pacz(ka|ki|ek), słoik(i|ów|a)?, butel(ka|ki|ek)
  fixed: procent

cues:
  and: i
  andAHalf: i pół
  impliesOne: (pełna |płaska |czubata |niecała )?(łyżka|łyżeczka|szklanka), litr, kilogram, puszka, kostka, opakowanie
  dozen: tuzin(y|ów)?
  or: lub, albo
  to: do
  between: (po)?między
  about: około, ok.?, co najmniej, maksymalnie, niecał[aey]
  optional: opcjonalnie
  manner: (płask|czubat)(a|i?e|ich|ych|i?ej)
  introduces: z, oraz, od
  for: dla, na
  plus: oraz
  partOf: (sok|skórka) z
  genitive: z, ze, do, od, dla, około, ok.?
  cutInto: (pokrojon|podzielon)[aey] na
  eachBefore: po, każd[aey]
  eachAfter: każd[aey]
  eachOf: po
  sizeOf: o wadze
  per: na, dla każdej
  people: os(oba|obę|oby|ób), porcj[aęei]
  total: razem, łącznie, w sumie
  byLength: (świeżego )?imbiru

temperatures:
  celsiusDegrees: stopni(e|ach)?
  celsius: celsjusza

times:
  second: sekund[ayę]?
  minute: minut[ayę]?
  hour: godzin[ayę]?, godz
  day: dzień, dni, dob[ayę]
  week: tydzień, tygodnie?

durations:
  15: kwadrans

# The forms for 1, 2, 5 and ½. Other cases come first, since a form belongs to its last entry.
nouns:
  masculine:
    ząb(ek|ki|ków|ka), pomidor(|y|ów|a), ziemniak(|i|ów|a), ogór(ek|ki|ków|ka), pęcz(ek|ki|ków|ka),
    plaster(ek|ki|ków|ka), li(ść|ście|ści|ścia), słoik(|i|ów|a), litr(|y|ów|a)
  feminine:
    łyż(kę|ki|ek|ki), łyżecz(kę|ki|ek|ki), szklan(kę|ki|ek|ki), cebul(ę|e|i|i), łyż(ką|kami),
    łyżecz(ką|kami), szklan(ką|kami), łyż(ce|kach), łyżecz(ce|kach), szklan(ce|kach),
    łyż(ka|ki|ek|ki), łyżecz(ka|ki|ek|ki), szklan(ka|ki|ek|ki), szczypt(a|y||y), pusz(ka|ki|ek|ki),
    pacz(ka|ki|ek|ki), kost(ka|ki|ek|ki), sztuk(a|i||i), cebul(a|e|i|i), marchew(ka|ki|ek|ki),
    cytryn(a|y||y), papryk(a|i||i), porcj(a|e|i|i), os(oba|oby|ób|oby)
  neuter: jaj(ko|ka|ek|ka), jaj(o|a||a), żółt(ko|ka|ek|ka), biał(ko|ka|ek|ka), jabł(ko|ka|ek|ka),
    opakowa(nie|nia|ń|nia)

adjectives:
  masculine: duż(y|e|ych|ego), mał(y|e|ych|ego), średni(|e|ch|ego), laurow(y|e|ych|ego)
  feminine: duż(a|e|ych|ej), mał(a|e|ych|ej), średni(a|e|ch|ej), czerwon(a|e|ych|ej)
  neuter: duż(e|e|ych|ego), mał(e|e|ych|ego), średni(e|e|ch|ego)

foods:
  portions:
    garś*, gałąz*, kawał*, kostk*, kropl*, liść, liście, łyż*, opakowa*, pęcz*, plast*, pusz*,
    szczypt*, szklan*, szt, sztuk*, ząb*
  manner:
    duż*, mała, małe, mały, małych, średni*, płask*, czubat*, drobno, świeżo, obran*, posiekan*,
    roztopion*, starty, starta, starte, startego, startej, ugotowan*
  fillers: ok, około, kilka, trochę, odrobina, pół, po, z, i, lub, x
  ends: do, na, dla, pokrojon*, opcjonalnie
  parts: sok, skórka
  partOf: z
  names: liść laurowy, liście laurowe
  endings: a, e, i, o, u, y, ę, ą, ów, ego, ej, ych

steps:
  partitives: pozostał*
  prepositions: w, z, ze
  labels: krok*
  perPiece: każd*, po, na osobę, na porcję
  shaping: kulk*, formuj, uformuj, środek, porcj*
  repeats: powtórz*, powtarz*, partiami
  uncounted: (łyż|łyżecz|szklan)(kę|ce)
  divides: podziel*
  servings: porcj*, osób, osoby
