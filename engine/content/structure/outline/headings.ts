import { memoize } from '../../../common/memoize.js'
import { EDGE } from '../../../recipe/vocabulary/patterns.js'
import { fold, headingWords as all, type Topic } from './heading-words.js'

/** A site's own headings. */
export interface OwnHeadings {
  ingredients?: string[]
  steps?: string[]
}

export interface Meaning {
  topic: Topic
  /** False when there are more words, as in "Sauce ingredients". */
  exact: boolean
}

const TOPICS: [Topic, string][] = [
  ['ingredients', all('ingredients')],
  ['amounts', all('amounts')],
  ['steps', `${all('steps')}|^${all('stepsAlone')}$`],
  ['other', `${all('other')}|${all('credits')}`],
]
const EXACT = TOPICS.map(([topic, words]) => ({ topic, pattern: new RegExp(`^(?:${words})$`) }))
const PARTIAL = TOPICS.filter(([topic]) => topic !== 'amounts').map(({ 0: topic, 1: words }) => ({
  topic,
  first: new RegExp(`^(?:${words})${EDGE}`),
  last: new RegExp(`${EDGE}(?:${words})(?: needed| required| used)?$`),
}))
const STEP = new RegExp(`^(?:${all('step')}) ?(?:\\d+|[一二三四五六七八九十]+步|one|two|three)`)
const CREDIT = new RegExp(`^(?:${all('credits')}) ?:`)
const REMARK = new RegExp(`^(?:${all('other')}|nb|ps) ?:`)
const SIDE = new RegExp(`^(?:${all('sides')})$`)
/** Every character that folds to a colon. */
const COLON = /[:：︓﹕⩴]/

/** The words alone, without numbering, emoji, brackets or punctuation. */
const bare = memoize(
  (text: string) =>
    fold(text)
      .replace(/(?<=\p{L}.*)(\(.*?\)|\{.*?\})/gu, ' ')
      .replace(/^\P{L}*(?:(?:[ivx]+|[a-z])[.)] |[一二三四五六七八九十]+[、.])?/u, '')
      .replace(/[^\p{L}\d']+/gu, ' ')
      .trim(),
  2000,
)

const commonMeaningOf = memoize((heading: string): Meaning | null => {
  const words = bare(heading)
  const exact = EXACT.find(({ pattern }) => pattern.test(words))
  if (exact) return { topic: exact.topic, exact: true }
  if (words.split(' ').length > 8) return null
  // "Ingredient notes" are notes, where "Ingredients & tools" are ingredients.
  const endsAsOther = PARTIAL.some(({ topic, last }) => topic === 'other' && last.test(words))
  if (endsAsOther && /^\S+ \S+$/.test(words) && !/[&+/,]/.test(heading))
    return { topic: 'other', exact: false }
  // The first word decides, so that "Notes on the ingredients" are notes.
  const partial =
    PARTIAL.find(({ first }) => first.test(words)) ?? PARTIAL.find(({ last }) => last.test(words))
  return partial ? { topic: partial.topic, exact: false } : null
}, 2000)

/** What a heading announces, if it is known. */
export function meaningOf(heading: string, own: OwnHeadings = {}): Meaning | null {
  if (heading.length > 80) return null
  const same = (name: string) => (bare(heading) ? bare(name) === bare(heading) : name === heading)
  if (own.ingredients?.some(same)) return { topic: 'ingredients', exact: true }
  if (own.steps?.some(same)) return { topic: 'steps', exact: true }
  return commonMeaningOf(heading)
}

const start = (text: string): string => fold(text.slice(0, 40)).replace(/^[^\p{L}\d]+/u, '')

/** "Step 2", with or without more after it. */
export const isStepNumber = (text: string): boolean => STEP.test(start(text))

/** "Source: a friend" */
export const isCredit = (text: string): boolean => COLON.test(text) && CREDIT.test(start(text))

/** "Note: it keeps for a week" */
export const isRemark = (text: string): boolean => COLON.test(text) && REMARK.test(start(text))

/** "Side dishes" or "Serve with" */
export const isSide = (text: string): boolean => text.length <= 80 && SIDE.test(bare(text))
