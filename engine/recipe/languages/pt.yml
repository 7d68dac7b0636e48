# Portuguese. en.yml says what each list is for.

language:
  noun: first
  falseFriends: um, un, und, dos, no

headings:
  ingredients: ingredientes, (o que )?(você )?vai precisar
  amounts: quantidades
  steps: (modo de )?(preparo|preparação), modo de fazer, como fazer, instruções, confe(c)?ção
  other: dicas?, observações, sugestões, utensílios
  step: passo
  sides: acompanhamentos?, servir com
  kitchen: cozinh(ar|e), ferv(er|a), mistur(ar|e), sirva, panela, tigela, açúcar, manteiga
  credits: fontes?

keys:
  description: descrição
  draft: rascunho
  image: imagem
  cuisine: cozinha, culinária
  servings: porções, pessoas
  yield: rendimento, rende
  prepTime: tempo de preparo, tempo de preparação
  cookTime: tempo de (cozimento|cozedura|forno)
  restTime: tempo de (descanso|repouso)
  totalTime: tempo total
  difficulty: dificuldade
  rating: avaliação
  steps: modo de preparo, modo de fazer, preparação, instruções
  notes: observações
  tips: dicas
  nutrition: informação nutricional

types:
  recipe: receitas?
  dish: sobremesa, entrada, prato principal

facts:
  prep: preparo, preparação
  cook: cozimento, cozedura
  rest: descanso
  serves: rende
  pieces: unidades

columns:
  amount: quantidade
  unit: unidade
  name: nome, ingrediente

nutrients:
  proteinContent: proteínas
  fatContent: gorduras
  carbohydrateContent: carboidratos, hidratos de carbono
  sugarContent: açúcares
  fiberContent: fibras
  sodiumContent: sódio
  cholesterolContent: colesterol

numbers:
  1/4: um quarto( de)?
  1/3: um terço( de)?
  1/2: mei[oa]
  3/4: três quartos( de)?
  1: uma
  2: dois, duas
  3: três
  4: quatro
  5: cinco
  6: seis
  7: sete
  8: oito
  9: nove
  10: dez
  11: onze
  12: doze
  15: quinze
  20: vinte
  30: trinta
  40: quarenta
  50: cinquenta
  60: sessenta
  100: cem, cento
  200: duzent[oa]s
  300: trezent[oa]s
  400: quatrocent[oa]s
  500: quinhent[oa]s

units:
  1 g: gramas?
  1000 g: quilos?, quilogramas?
  volume: x[ií]caras?( de (chá|café))?, x[ií]c, chávenas?, copos?, colher(es)?( de (sopa|chá|café|sobremesa))?, colh?
  count: dúzias?, unidades?, unid, un, und
  pack: latas?, pacotes?, caixas?, caixinhas?, potes?, sachês?, saquetas?, garrafas?, embalage(m|ns)

cues:
  article: uma?
  and: e
  andAHalf: e mei[oa]
  impliesOne: (quilo|litro|xícara|copo|colher) e
  dozen: dúzias?
  or: ou
  to: a, até
  between: entre
  about: cerca de, aproximadamente, uns, umas, pelo menos, no máximo
  optional: opcional
  introduces: de, com, mais
  for: para
  plus: mais
  partOf: (suco|sumo|raspas?) de
  cutInto: em
  eachAfter: cada( uma?)?
  sizeOf: de
  per: por, para cada
  people: pessoas?, porç(ão|ões)
  total: no total, ao todo
  byLength: (de )?gengibre
  vague: pitada, fio, pouco, punhado

temperatures:
  celsiusDegrees: graus

nouns:
  common:
    ovos?, gemas?, claras?, cebolas?, dentes?, tomates?, cenouras?, batatas?, bananas?, laranjas?,
    maçãs?, lim(ão|ões), piment(ão|ões), folhas?, fatias?, ramos?, maços?, pitadas?, xícaras?,
    chávenas?, copos?, colher(es)?, latas?, pacotes?, caixas?, caixinhas?, potes?, unidades?,
    dúzias?, litros?, quilos?, pessoas?, porç(ão|ões)

adjectives:
  common: grandes?, pequenos?, pequenas?, médios?, médias?, maduros?, maduras?, picados?, picadas?,
    inteiros?, cheias?, rasas?

foods:
  portions:
    caixa*, colher*, copo*, chávena*, dente*, fatia*, fio, folha*, gota*, lata*, maço*, pacote*,
    pedaço*, pitada*, punhado*, ramo*, saquinho*, xícara*
  manner: grande*, médi*, pequen*, cheia*, rasa*, finamente, amassad*, batid*, cozid*, derretid*,
    descascad*, peneirad*, picad*, ralad*
  fillers: um, uma, de, do, da, pouco, cerca, meio, meia, e, ou, x
  ends: para, por, a gosto, q.b, cortad*, opcional
  parts: suco, sumo, raspas?
  partOf: de
  names: carne picada
  endings: s, es
  uses: para, a gosto, q.b, cortad*

steps:
  partitives: de, do, da, dos, das
  prepositions: em, com, na, no, numa, num, ao
  labels: passo
  perPiece: cada, por pessoa, por porção, por vez
  shaping: bola*, bolinha*, modele, recheie, centro, copo, porç*
  repeats: repit*, repet*
  divides: divid*, distribu*
  servings: pessoa*, porç*, doses
  makes: para, rende
