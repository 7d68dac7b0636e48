# Italian. en.yml says what each list is for.

language:
  noun: first
  falseFriends: per

headings:
  ingredients: ingredienti
  amounts: dosi
  steps: preparazione, procedimento, istruzioni, passaggi, esecuzione
  other: consigli, suggerimenti, varianti, strumenti, attrezzatura, utensili, conservazione
  step: passo, passaggio, fase
  sides: contorn[oi], servire con
  kitchen: cuoc(ere|i), bollire, mescola(re|te)?, taglia(re|te)?, servire, forno, padella, pentola,
    ciotola, zucchero, burro
  guide: pagin[ae], cartell[ae], sito, ricette
  credits: font[ei], commenti

keys:
  title: titolo
  description: descrizione
  draft: bozza
  image: immagine
  cuisine: cucina
  author: autore
  servings: porzioni, dosi, dosi per, persone
  prepTime: tempo di preparazione
  cookTime: tempo di cottura, cottura
  restTime: tempo di riposo, riposo
  totalTime: tempo totale, tempo
  difficulty: difficolta
  rating: valutazione, voto
  source: fonte
  ingredients: ingredienti
  steps: procedimento, preparazione, istruzioni
  tips: consigli
  calories: calorie

types:
  recipe: ricett[ae]
  dish: primo, secondo, dolce

facts:
  prep: preparazione
  cook: cottura
  rest: riposo
  total: tempo
  enough: dosi
  pieces: pezzi

columns:
  amount: quantità
  unit: unità
  name: nome, ingrediente

nutrients:
  proteinContent: proteine
  fatContent: grassi
  carbohydrateContent: carboidrati
  sugarContent: zuccheri
  cholesterolContent: colesterolo

numbers:
  1/4: un quarto( di)?
  1/2: mezz[oa]
  3/4: tre quarti( di)?
  1: un[oa]?
  2: due
  3: tre
  4: quattro
  5: cinque
  6: sei
  7: sette
  8: otto
  9: nove
  10: dieci
  11: undici
  12: dodici
  15: quindici
  20: venti
  25: venticinque
  30: trenta
  40: quaranta
  45: quarantacinque
  50: cinquanta
  60: sessanta
  100: cento
  200: duecento
  300: trecento
  400: quattrocento
  500: cinquecento

units:
  1 g: gramm[oi]
  100 g: ett[oi], hg
  1000 ml: litr[oi]
  volume: cucchia(in[oi]|io?), tazz[ae], bicchier[ei]
  count: dozzin[ae]
  pack: lattin[ae], bustin[ae], scatol[ae], barattol[oi], confezion[ei], vasett[oi]
  fixed: mes[ei], ann[oi]

cues:
  article: un[oa]?
  and: e
  andAHalf: e mezz[oa]
  dozen: dozzin[ae]
  or: o, oppure
  to: a
  between: tra, fra
  about: circa, almeno, al massimo
  optional: facoltativo
  introduces: di, d'
  for: per
  partOf: (succo|scorza) di
  kind: tipo
  eachBefore: da
  eachAfter: ciascun[oa], l'un[oa]
  sizeOf: di
  per: per, a, per ogni
  notPer: per (il|la|le|lo|i|gli|l'|un[oa]?|dolci|pizza|friggere|spolverare|ungere|decorare|guarnire)
  people: person[ae], porzion[ei]
  head: testa
  total: in totale, in tutto
  byLength: (di )?zenzero
  vague: pizzico

temperatures:
  celsiusDegrees: gradi

times:
  second: second[oi]
  minute: minut[oi]
  hour: or[ae]
  day: giorn[oi]
  week: settiman[ae]
  afterFigure: secondo
  another: un'

durations:
  15: (un )?quarto d'ora
  30: mezz'?ora
  45: tre quarti d'ora

nouns:
  masculine: tuorl[oi], album[ei], spicch(io|i), limon[ei], pomodor[oi], peperon[ei], cucchia(io|i),
    cucchiain[oi], pizzic(o|hi), bicchier[ei], ramett[oi], vasett[oi], barattol[oi], panett[oi],
    cubett[oi], fogli(o|), filett[oi], litr[oi], ett[oi]
  feminine:
    cipoll[ae], carot[ae], mel[ae], fogli[ae], fett[ae], patat[ae], zucchin[ae], melanzan[ae],
    tazz[ae], bustin[ae], lattin[ae], scatol[ae], confezion[ei], pagnott[ae], tort[ae], person[ae],
    porzion[ei]
  # Masculine in the singular, and feminine in the plural.
  neuter: uov[oa]

adjectives:
  masculine: grand[ei], piccol[oi], medi(o|), ross[oi], matur[oi]
  feminine: grand[ei], piccol[ae], medi[ae], ross[ae], matur[ae]
  neuter: grand[ei], piccol[oe], medi[oe], inter[oe]

foods:
  portions:
    bicchier*, bustin*, ciuff*, confezion*, costa, coste, cucchia*, fetta, fette, filo d, fogli*,
    goccia, gocce, lattin*, manciat*, mazz*, pezz*, pizzic*, ramett*, scatol*, spicchi*, tazz*,
    vasett*
  manner: grande, grandi, gross*, medi, media, medie, medio, piccol*, finemente, fuso, grattugiat*,
    sbattut*, sbucciat*, setacciat*, tritat*
  fillers: un, uno, una, di, d, del, della, il, lo, la, l, po, qualche, circa, mezzo, mezza, e, o, x
  ends:
    per, a persona, a piacere, q.b, qb, quanto basta, tagliato, tagliata, tagliati, tagliate, circa,
    facoltativo
  parts: succo, scorza, buccia
  partOf: di
  names: sale grosso, carne tritata
  endings: a, e, i, o
  uses: a piacere, q.b, qb, quanto basta

steps:
  partitives: di, d, del, della, dello, dei, delle
  prepositions: in, con, a, al, nel, nella, su
  labels: passo, punto, velocità
  perPiece: ogni, ognun*, ciascun*, alla volta, a persona, a testa, per persona
  shaping: pallin*, polpett*, forma*, farci*, centro, bicchiere, porzion*
  repeats: ripet*
  divides: divid*, suddivid*
  servings: person*, porzion*
  makes: per
