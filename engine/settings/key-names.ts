import { foldKey } from '../formats/data/fold-key.js'

/**
 * The canonical keys, and what else people call them, the likeliest meaning first. Case, accents,
 * spaces and punctuation do not count, so each name is here once, folded.
 */
const ENGLISH = {
  title: 'name recipename recipetitle',
  slug: '',
  id: '',
  type: '',
  template: '',
  excerpt: '',
  description: 'summary',
  date: 'pubdate publishdate publisheddate publishedat publishedon publicationdate created createdat datecreated dateadded',
  draft: 'isdraft',
  image:
    'cover coverimage recipeimage featuredimage featureimage heroimage images photo picture img thumbnail banner',
  imageCredit: 'imagecredits photocredit photocredits picturecredit imagesource photographer',
  maxRating: '',
  tags: 'tag keywords',
  category: 'course courses meal mealtype dishtype',
  categories: '',
  cuisine: 'cuisines',
  author: 'authors authorname by',
  aliases: 'alias redirectfrom',
  servings: 'serves serving portions portion feeds people persons numberofservings',
  yield: 'yields makes',
  prepTime: 'prep preparationtime prepminutes prepmins preptimeminutes activetime handsontime',
  cookTime: 'cook cookingtime cookminutes cookmins cooktimeminutes baketime bakingtime',
  restTime:
    'restingtime waittime waitingtime chilltime chillingtime risetime risingtime prooftime inactivetime passivetime additionaltime coolingtime marinatingtime',
  totalTime: 'total totalminutes totaltimeminutes time readyin duration timerequired',
  difficulty: '',
  source: 'sourcename adaptedfrom credit credits',
  sourceUrl: 'sourcelink originalurl',
  ingredients: 'ingredient ingredientlist ingredientgroups',
  steps: 'directions instructions method procedure preparation',
  components: 'subrecipes',
  notes: 'note recipenotes',
  tips: 'tip',
  equipment: 'tools utensils cookware',
  nutrition: 'nutritionfacts nutrients nutritioninfo',
  calories: 'kcal energy',
}

export type CanonicalKey = keyof typeof ENGLISH

const OTHERS: Record<string, Partial<Record<CanonicalKey, string>>> = {
  'schema.org': {
    title: 'headline',
    date: 'datepublished',
    category: 'recipecategory',
    cuisine: 'recipecuisine',
    yield: 'recipeyield',
    cookTime: 'performtime',
    source: 'isbasedon',
    equipment: 'tool',
    ingredients: 'recipeingredient recipeingredients',
    steps: 'recipeinstructions',
  },
  de: {
    title: 'titel',
    description: 'beschreibung',
    date: 'datum',
    draft: 'entwurf',
    image: 'bild foto',
    imageCredit: 'bildquelle',
    tags: 'schlagworte schlagworter stichworte',
    category: 'kategorie kategorien',
    cuisine: 'kuche',
    author: 'autor autorin',
    servings: 'portionen personen',
    yield: 'ergibt',
    prepTime: 'vorbereitungszeit arbeitszeit zubereitungszeit',
    cookTime: 'kochzeit backzeit garzeit kochbackzeit',
    restTime: 'ruhezeit wartezeit kuhlzeit gehzeit',
    totalTime: 'gesamtzeit dauer zeit',
    difficulty: 'schwierigkeit schwierigkeitsgrad',
    source: 'quelle',
    ingredients: 'zutaten',
    steps: 'zubereitung anleitung schritte',
    notes: 'notizen hinweise anmerkungen',
    tips: 'tipps tipp',
    equipment: 'zubehor',
    nutrition: 'nahrwerte',
    calories: 'kalorien',
  },
  fr: {
    title: 'titre',
    draft: 'brouillon',
    imageCredit: 'creditphoto',
    tags: 'etiquettes motscles',
    category: 'categorie',
    author: 'auteur',
    servings:
      'personnes parts couverts nombredepersonnes nombredeportions nombredeparts nbrepersonne nbpersonnes',
    yield: 'rendement',
    prepTime: 'tempsdepreparation tempspreparation',
    cookTime: 'tempsdecuisson tempscuisson cuisson',
    restTime: 'tempsderepos repos',
    totalTime: 'tempstotal duree temps',
    difficulty: 'difficulte',
    steps: 'etapes',
    notes: 'remarques',
    tips: 'astuces conseils',
    equipment: 'materiel ustensiles',
  },
  es: {
    title: 'titulo',
    description: 'descripcion',
    date: 'fecha',
    draft: 'borrador',
    image: 'imagen',
    tags: 'etiquetas',
    category: 'categoria categorias',
    cuisine: 'cocina',
    servings: 'porciones raciones comensales personas',
    yield: 'rinde',
    prepTime: 'tiempodepreparacion',
    cookTime: 'tiempodecoccion coccion',
    restTime: 'tiempodereposo reposo',
    totalTime: 'tiempototal tiempo',
    difficulty: 'dificultad',
    source: 'fuente',
    ingredients: 'ingredientes',
    steps: 'pasos instrucciones preparacion elaboracion',
    notes: 'notas',
    tips: 'consejos',
    equipment: 'utensilios',
    nutrition: 'nutricion',
    calories: 'calorias',
  },
  it: {
    title: 'titolo',
    description: 'descrizione',
    draft: 'bozza',
    image: 'immagine',
    cuisine: 'cucina',
    author: 'autore',
    servings: 'porzioni dosi dosiper persone',
    prepTime: 'tempodipreparazione',
    cookTime: 'tempodicottura cottura',
    restTime: 'tempodiriposo riposo',
    totalTime: 'tempototale tempo',
    difficulty: 'difficolta',
    source: 'fonte',
    ingredients: 'ingredienti',
    steps: 'procedimento preparazione istruzioni',
    tips: 'consigli',
    calories: 'calorie',
  },
  zh: {
    title: '标题 菜名',
    description: '描述 简介',
    date: '日期',
    draft: '草稿',
    image: '图片 封面',
    tags: '标签',
    category: '分类',
    cuisine: '菜系',
    author: '作者',
    servings: '份量 分量 份数 人数',
    prepTime: '准备时间',
    cookTime: '烹饪时间 烹调时间',
    restTime: '腌制时间 等待时间',
    totalTime: '总时间 用时 耗时 时间',
    difficulty: '难度',
    source: '来源',
    ingredients: '食材 原料 材料 用料 配料',
    steps: '步骤 做法 操作',
    notes: '备注',
    tips: '小贴士',
    equipment: '工具',
    nutrition: '营养',
    calories: '卡路里 热量 预估卡路里',
  },
}

export const isCanonicalKey = (key: string): key is CanonicalKey => Object.hasOwn(ENGLISH, key)
export const CANONICAL_KEYS = Object.keys(ENGLISH).filter(isCanonicalKey)

/** The canonical key for each folded name. Of two names in one file, the lower rank counts. */
export const KEY_NAMES = new Map<string, { key: CanonicalKey; rank: number }>()
for (const key of CANONICAL_KEYS) {
  const lists = [ENGLISH, ...Object.values(OTHERS)].map((table) => table[key] ?? '')
  const names = [foldKey(key), ...lists.join(' ').split(' ').filter(Boolean)]
  names.forEach((name, rank) => KEY_NAMES.set(name, { key, rank }))
}

/** What the site's `keys` say of a key, or else the tables. Null for a key that is the author's own. */
export function meaningOf(
  name: string,
  keys: Record<string, string> = {},
): { key: CanonicalKey; rank: number } | null {
  const folded = foldKey(name)
  const own = Object.hasOwn(keys, folded) ? keys[folded] : undefined
  if (own) return isCanonicalKey(own) ? { key: own, rank: -1 } : null
  return KEY_NAMES.get(folded) ?? null
}
