# French. en.yml says what each list is for.

language:
  noun: first

headings:
  ingredients: ingrédients?, il (vous )?faut
  amounts: quantités, proportions
  steps: préparation, étapes, instructions, méthode, réalisation, marche à suivre, mode d'emploi
  other: remarques?, astuces?, conseils?, variantes?, matériel, ustensiles
  step: étape
  sides: accompagnements?, servir avec
  kitchen:
    cuire, bouillir, mélange[rz], coupe[rz], verse[rz], serv(ir|ez), poêle, casserole, saladier,
    sel, sucre, beurre
  guide: fichiers?, dossiers?, liens?, recettes
  credits: sources?, commentaires?, auteur

keys:
  title: titre
  draft: brouillon
  imageCredit: crédit photo
  tags: etiquettes, mots clés
  category: categorie
  author: auteur
  servings: personnes, parts, couverts, nombre de personnes, nombre de portions, nombre de parts,
    nbre personne, nb personnes
  yield: rendement
  prepTime: temps de preparation, temps preparation
  cookTime: temps de cuisson, temps cuisson, cuisson
  restTime: temps de repos, repos
  totalTime: temps total, duree, temps
  difficulty: difficulte
  rating: évaluation, étoiles
  steps: etapes
  notes: remarques
  tips: astuces, conseils
  equipment: materiel, ustensiles

types:
  recipe: recettes?
  dish: plats?

facts:
  cook: cuisson
  rest: repos
  total: temps
  serves: donne
  pieces: pièces
  none: aucune?

columns:
  amount: quantité
  unit: unité
  name: nom

nutrients:
  proteinContent: protéines
  fatContent: lipides
  carbohydrateContent: glucides
  sugarContent: sucres
  fiberContent: fibres

numbers:
  1/4: un quart de
  1/2: (une? )?demie?
  3/4: trois quarts de
  1: une?
  2: deux
  3: trois
  4: quatre
  5: cinq
  6: six
  7: sept
  8: huit
  9: neuf
  10: dix
  11: onze
  12: douze
  15: quinze
  20: vingt
  30: trente
  40: quarante
  50: cinquante
  60: soixante
  100: cents?

units:
  volume: c(uill?)? ?[àa] ?(soupe|caf[ée]|thé|table|s|c|t),
    cuill?[eè]r(e|ée)?s? [àa] (soupe|caf[ée]|thé|table|s|c), cuillères?, c ?[sc], tasses?
  count: douzaines?
  pack: boîtes?, paquets?, boca(l|ux)
  fixed: épices, mois, ans
  none: quarts? de, quarts? d'

cues:
  article: une?
  and: et
  andAHalf: et demie?
  dozen: douzaines?
  or: ou
  to: à
  between: entre
  about: environ, au moins, au plus, jusqu'à
  optional: facultatif
  introduces: de, d'
  for: pour
  afterNoun: d'
  partOf: (jus|zeste) (de|d')
  kind: n°
  cutInto: en
  eachBefore: à
  eachAfter: chacune?
  sizeOf: de, d'environ
  per: par, pour chaque
  people: personnes?, pers, parts, convives?
  total: en tout, au total
  byLength: (de )?gingembre
  vague: pincée

temperatures:
  celsiusDegrees: degrés
  angle: tourne

times:
  second: secondes?
  hour: heures?
  day: jours?
  week: semaines?
  afterFigure: seconde

shortTimes:
  day: j

durations:
  15: (un )?quart d'heure
  45: trois quarts d'heure

nouns:
  common:
    œufs?, oeufs?, oignons?, gousses?, tomates?, carottes?, citrons?, pommes?, poires?, poivrons?,
    échalotes?, poireaux?, morceaux?, feuilles?, tranches?, pincées?, cuillères?, tasses?, verres?,
    boîtes?, brins?, branches?, bottes?, bananes?, jaunes?, blancs?, personnes?

adjectives:
  common:
    petits?, petites?, grosses?, grands?, grandes?, rouges?, verts?, vertes?, moyens?, moyennes?,
    entiers?, mûrs?, mûres?, hachés?, émincés?

foods:
  portions:
    boîte*, botte*, bouquet de, branche*, brins?, cuillère*, cuillerée*, feuille*, filet d, gousse*,
    goutte*, morceau*, paquet*, pincée*, poignée*, pots?, sachet*, tasse*, tranche*, verre*
  manner: gros, grosse*, grand*, petits?, petite*, moyen*, beau, beaux, belle*, bon, bonne*, rase*,
    bombée*, finement, grossièrement, fraîchement, battu*, ciselé*, écrasé*, émincé*, épluché*,
    fondu*, haché*, pelé*, ramolli*, râpé*, tamisé*
  fillers: un, une, de, d, du, des, le, la, les, l, peu, quelques, environ, et, ou, demi, demie, x
  ends: pour, par, selon, coupé*, environ, au goût, facultatif
  parts: jus, zestes?
  partOf: de, d
  names: petits pois, gros sel, bœuf haché, boeuf haché, steak* haché*, viande hachée, grand marnier
  endings: s, x
  uses: pour, selon, coupé*, au goût
  changes: râpé*, haché*
  counted: pâte

steps:
  partitives: de, d, du, des, le, la, les, l, autres
  prepositions: dans, sur, avec, à, au, puis
  labels: étape, thermostat, th, vitesse, jour
  perPiece: chaque, chacun*, par, à la fois
  shaping: boule*, former, formez, garnir, garnissez, centre, verre, crêpe*, portion*
  repeats: répét*, recommenc*, renouvel*, fournée*
  divides: divis*, répart*, quart de
  servings: personne*, portion*, parts?
  makes: pour
