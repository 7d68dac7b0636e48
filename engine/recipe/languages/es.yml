# Spanish. en.yml says what each list is for.

language:
  noun: first
  falseFriends: once, doce

headings:
  ingredients: ingredientes, (qué )?necesitas
  amounts: cantidades
  steps: preparación, elaboración, instrucciones, pasos, paso a paso, procedimiento, método,
    indicaciones
  other: notas?, consejos?, trucos?, variaciones, utensilios, equipo
  step: paso
  sides: guarnici(ón|ones), acompañamientos?, servir con
  kitchen: cocer, hervir, freír, hornear, mezclar?, batir, horno, sartén, olla, sal, azúcar
  guide: páginas?, archivos?, carpetas?, enlaces?, recetas
  credits: fuentes?, comentarios?

keys:
  title: titulo
  description: descripcion
  date: fecha
  draft: borrador
  image: imagen
  tags: etiquetas
  category: categoria, categorias
  cuisine: cocina
  servings: porciones, raciones, comensales, personas
  yield: rinde
  prepTime: tiempo de preparacion
  cookTime: tiempo de coccion, coccion
  restTime: tiempo de reposo, reposo
  totalTime: tiempo total, tiempo
  difficulty: dificultad
  rating: valoración, puntuación
  source: fuente
  ingredients: ingredientes
  steps: pasos, instrucciones, preparacion, elaboracion
  notes: notas
  tips: consejos
  equipment: utensilios
  nutrition: nutricion
  calories: calorias

types:
  recipe: recetas?
  dish: postres?

facts:
  prep: preparación
  cook: cocción
  rest: reposo
  total: tiempo
  serves: rinde
  pieces: unidades

columns:
  amount: cantidad
  unit: unidad
  name: nombre, ingrediente

nutrients:
  proteinContent: proteínas
  fatContent: grasas
  carbohydrateContent: carbohidratos
  sugarContent: azúcares
  fiberContent: fibra
  sodiumContent: sodio
  cholesterolContent: colesterol

numbers:
  1/4: (un )?cuarto de, un cuarto
  1/2: medi[oa]
  3/4: tres cuartos( de)?
  1: un[oa]?
  2: dos
  3: tres
  4: cuatro
  5: cinco
  6: seis
  7: siete
  8: ocho
  9: nueve
  10: diez
  11: once
  12: doce
  15: quince
  20: veinte
  25: veinticinco
  30: treinta
  40: cuarenta
  50: cincuenta
  60: sesenta
  100: cien(to)?
  200: doscient[oa]s
  300: trescient[oa]s
  400: cuatrocient[oa]s
  500: quinient[oa]s

units:
  1 g: gramos?, grs
  1000 g: kilogramos?
  1 ml: mililitros?
  1000 ml: litros?
  volume: tazas?, cuchar(ad(it)?)?as?, cdt?as?, cditas?, vasos?
  count: docenas?, unidad(es)?
  pack: latas?, paquetes?, botes?, sobres?
  fixed: mes(es)?, años?

cues:
  article: un[oa]?
  and: y
  andAHalf: y medi[oa]
  impliesOne: (kilo|litro|taza|vaso|cucharada|cucharadita) y
  dozen: docenas?
  or: o, ó
  to: a
  between: entre
  about: unos, unas, aprox.?, aproximadamente, al menos, como máximo
  optional: opcional
  introduces: de
  for: para
  partOf: (zumo|jugo|ralladura) de
  kind: tipo
  cutInto: en
  eachAfter: cada un[oa], c/u
  sizeOf: de
  per: por, para cada
  people: personas?, raci(ón|ones), porci(ón|ones), comensal(es)?
  total: en total
  byLength: (de )?jengibre
  vague: pizca

temperatures:
  celsiusDegrees: grados
  celsius: centígrados

times:
  second: segundos?
  minute: minutos?
  hour: horas?
  day: d[ií]as?
  week: semanas?
  afterFigure: segundo

nouns:
  common: huevos?, cebollas?, dientes?, lim(ón|ones), patatas?, papas?, zanahorias?, pimientos?,
    manzanas?, naranjas?, tomates?, hojas?, tazas?, cucharadas?, cucharaditas?, pizcas?, latas?,
    vasos?, yemas?, ramas?, litros?, docenas?, personas?, raci(ón|ones), porci(ón|ones)

adjectives:
  common: grandes?, pequeños?, pequeñas?, medianos?, medianas?, rojos?, rojas?, verdes?, maduros?,
    picados?, picadas?

foods:
  portions:
    bote*, cabeza*, chorr*, cucharad*, diente*, gota*, hojas?, lata*, loncha*, manojo*, paquete*,
    pizca*, puñado*, rama*, ramita*, rebanada*, rodaja*, taza*, trozo*, vaso*
  manner: grande*, median*, pequeñ*, colmad*, rasa*, finamente, recién, batid*, cocid*, derretid*,
    machacad*, pelad*, picad*, rallad*, trocead*
  fillers: un, unas?, unos, de, del, el, la, poco, medio, media, aprox, y, o, x
  ends: para, por, al gusto, cortad*, opcional
  parts: zumo, jugo, ralladura
  partOf: de
  names: carne picada
  endings: s, es
  uses: para, al gusto, cortad*

steps:
  partitives: de, del, el, la, los, las
  prepositions: en, con, a, al, sobre
  labels: paso, velocidad, día
  perPiece: cada, por persona, por ración, a la vez
  shaping: bola*, bolita*, form(a|ar|e), rellen*, centro, vaso, porci*
  repeats: repit*, repet*, tanda*
  divides: divid*, repart*
  servings: persona*, racion*, ración, porcion*, porción
  makes: para
