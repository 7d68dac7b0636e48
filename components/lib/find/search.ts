import { fold, isOneTypoFrom, isUnspaced, spellingsOf, wordsOf } from './words.js'

interface Searchable {
  title: string
  ingredientWords: string
  /** The names of its tags, categories and the like. */
  termWords?: string
}

/** How well a word of a recipe answers a term of the query: from 0, not at all, to 3. */
type Fit = (term: string, word: string) => number

/** Any match in a title outweighs the best one in a term or an ingredient. */
const TITLE = 10
const TERM = 2

const asTyped: Fit = (term, word) => {
  if (word === term || term === `${word}s` || term === `${word}es`) return 3
  if (/^\p{N}/u.test(term)) return 0
  if (word.startsWith(term)) return 2
  // Also the end of a compound, such as the kuchen of Käsekuchen.
  return Number((isUnspaced(term) || term.length > 3) && word.includes(term))
}

const withTypo: Fit = (term, word) => {
  const { length } = term
  if (length < 3 || /^\p{N}/u.test(term)) return 0
  if (isOneTypoFrom(term, word)) return 2
  const isInRun = isUnspaced(term)
  if (!isInRun && length < 5) return 0
  for (let start = 0; start < (isInRun ? word.length : 1); start++) {
    const pieces = [length, length + 1].map((size) => word.slice(start, start + size))
    if (pieces.some((piece) => piece.length >= length && isOneTypoFrom(term, piece))) return 1
  }
  return 0
}

/** The dictionary words of a run without spaces, where the browser knows them. */
function segmentsOf(term: string): string[] {
  if (!isUnspaced(term) || !Intl.Segmenter) return []
  const segments = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(term)
  return Array.from(segments, ({ segment }) => segment)
}

/** Makes a function that gives the recipes with every word of a query but "and" and its like, the best first. */
export function createSearch<Item extends Searchable>(
  items: Item[],
  joiningWords = '',
): (query: string) => Item[] {
  const joining = new Set(wordsOf(joiningWords))
  function needed(terms: string[]): string[] {
    const rest = terms.filter((term) => !joining.has(term))
    return rest.length > 0 ? rest : terms
  }

  type Scores = Map<Item, number>
  const weights = new Map<string, Scores>()
  const spellings = new Map<string, string[]>()
  function add(item: Item, text: string, weight: number): void {
    for (const written of text.split(' ')) {
      if (!spellings.has(written)) spellings.set(written, spellingsOf(written))
      for (const word of spellings.get(written) ?? []) {
        weights.set(word, (weights.get(word) ?? new Map()).set(item, weight))
      }
    }
  }
  for (const item of items) {
    add(item, item.ingredientWords, 1)
    add(item, item.termWords ?? '', TERM)
    add(item, item.title, TITLE)
  }

  function scoresOf(term: string, fit: Fit): Scores {
    const scores: Scores = new Map()
    for (const [word, holders] of weights) {
      const quality = fit(term, word)
      if (!quality) continue
      for (const [item, weight] of holders) {
        scores.set(item, Math.max(scores.get(item) ?? 0, quality * weight))
      }
    }
    return scores
  }

  function inAll([first = new Map(), ...rest]: Scores[]): Scores {
    const common = [...first].filter(([item]) => rest.every((scores) => scores.has(item)))
    return new Map(
      common.map(([item, score]) => [
        item,
        rest.reduce((sum, it) => sum + (it.get(item) ?? 0), score),
      ]),
    )
  }

  // A typo is assumed only of a word that no recipe has, or beef would find beets.
  function find(term: string): Scores {
    const exact = scoresOf(term, asTyped)
    if (exact.size > 0) return exact
    const pieces = inAll(needed(segmentsOf(term)).map((piece) => scoresOf(piece, asTyped)))
    return pieces.size > 0 ? pieces : scoresOf(term, withTypo)
  }

  return (query) => {
    const terms = [...new Set(wordsOf(query))]
    if (terms.length === 0) return items.filter(({ title }) => fold(title).includes(fold(query)))
    const scores = inAll(needed(terms).map(find))
    // Of two titles that match alike, the shorter is nearer to what was asked.
    const rank = (item: Item): number => {
      const score = scores.get(item) ?? 0
      return score + (score >= TITLE ? 1 / (1 + item.title.length) : 0)
    }
    return items.filter((item) => scores.has(item)).sort((a, b) => rank(b) - rank(a))
  }
}
