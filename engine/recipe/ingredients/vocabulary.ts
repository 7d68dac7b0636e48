import { FILES } from '../vocabulary/files.js'
import { readList } from '../vocabulary/notation.js'
import { traitOf } from '../vocabulary/words.js'
import { Phrases, type Word } from './phrases.js'

/** Lists that take in one that amounts are read by. */
const ALSO: Record<string, [section: string, name: string]> = {
  portions: ['units', 'pack'],
  labels: ['cues', 'kind'],
}

/** What one language file has under `foods` and `steps`. */
export class Vocabulary {
  readonly #code: string
  readonly #lists = new Map<string, Phrases>()
  readonly endings: string[]
  readonly hasCompounds: boolean
  readonly isNounFirst: boolean
  readonly isNounLast: boolean

  constructor(code: string) {
    this.#code = code
    this.endings = this.#read('foods', 'endings')
    this.hasCompounds = traitOf(code, 'compounds') === 'yes'
    this.isNounFirst = traitOf(code, 'noun') === 'first'
    this.isNounLast = traitOf(code, 'noun') === 'last'
  }

  #read(section: string, name: string): string[] {
    return readList(FILES[this.#code]?.[section]?.[name]).flat()
  }

  #list(name: string): string[] {
    const section = ['foods', 'steps'].find((it) => FILES.en?.[it]?.[name] !== undefined)
    if (!section) throw new Error(`en.yml has no list ${name}.`)
    const also = ALSO[name]
    return [...this.#read(section, name), ...(also ? this.#read(...also) : [])]
  }

  /** The named lists as one. */
  of(...names: string[]): Phrases {
    const key = names.join()
    const found = this.#lists.get(key) ?? new Phrases(names.flatMap((name) => this.#list(name)))
    this.#lists.set(key, found)
    return found
  }
}

export const ENGLISH = new Vocabulary('en')

const VOCABULARIES = new Map(
  Object.keys(FILES)
    .filter((code) => FILES[code]?.steps?.perPiece)
    .map((code) => [code, code === 'en' ? ENGLISH : new Vocabulary(code)]),
)

/** One stray word, such as the "de" of "dulce de leche", does not change a text's language. */
const HEAD_START = 1.5

/** The vocabulary of the site's language, unless the words are plainly of another. */
export function vocabularyFor(words: Word[], language = 'en'): Vocabulary | undefined {
  const own = VOCABULARIES.get(language.toLowerCase().split(/[-_]/)[0] ?? '')
  let [best, most] = [own, HEAD_START]
  for (const it of VOCABULARIES.values()) {
    const known = it.of('portions', 'manner', 'fillers', 'ends', 'prepositions')
    const opening = it.of('portions').at(words, 0)
    const count = words.reduce((sum, _, at) => sum + known.at(words, at), opening)
    const score = it === own ? 2 * count + HEAD_START : count
    if (score > most) [best, most] = [it, score]
  }
  return best
}
