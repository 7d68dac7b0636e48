import type { Token } from 'markdown-it'
import { parseInline } from '../../formats/markdown/markdown.js'
import type { Settings } from '../../settings/settings.js'
import { listTokens, paragraphTokens, quoteTokens } from '../structure/tokens/made-tokens.js'
import { runsOf } from '../structure/tokens/units.js'
import type { Paragraph } from './parse.js'
import { partsOfNote } from './parts.js'
import { ingredientLine, ingredientsIn, stepWriter } from './wording.js'

type Zone = 'ingredients' | 'steps'
type Line = { markdown: string; line: number }

const partsIn = (paragraphs: Paragraph[]) =>
  paragraphs.flatMap((it) =>
    it.type === 'step' ? it.parts.map((part) => ({ ...part, line: it.line })) : [],
  )

/** Tokens that hold some lines, each of which keeps its place in the file for messages. */
function holding(lines: Line[], wrap: (inline: Token[][]) => Token[], zone?: Zone): Token[] {
  if (lines.length === 0) return []
  const tokens = wrap(lines.map(({ markdown }) => parseInline(markdown)[0]?.children ?? []))
  for (const [at, token] of tokens.filter(({ type }) => type === 'inline').entries()) {
    const line = lines[at]?.line ?? 0
    token.map = [line, line + 1]
  }
  if (tokens[0] && zone) tokens[0].meta = { zone }
  return tokens
}

const asParagraphs = (lines: Token[][]): Token[] => lines.flatMap(paragraphTokens)

const textsIn = (paragraphs: Paragraph[]): Line[] =>
  paragraphs.flatMap((it) =>
    it.type !== 'step' && it.text ? { markdown: it.text, line: it.line } : [],
  )

/** The sections of a recipe. Only the first may lack a line that opens it. */
export const sectionsIn = (paragraphs: Paragraph[]): [Paragraph, ...Paragraph[]][] =>
  runsOf(paragraphs, (_, next) => next.type !== 'section')

/**
 * Cooklang as the tokens of a list of ingredients and a list of steps. Each block is marked with
 * its zone, so that nothing about it is guessed. Lines count from 0, as a token's do.
 */
export function cooklangTokens(paragraphs: Paragraph[], settings: Settings): Token[] {
  const start = paragraphs.findIndex(({ type }) => type !== 'note')
  const opening = paragraphs.slice(0, start < 0 ? undefined : start)
  const sections = sectionsIn(paragraphs.slice(opening.length))
  const nameOf = ([first]: Paragraph[], zone: Zone) =>
    holding(textsIn(first?.type === 'section' ? [first] : []), asParagraphs, zone)
  const say = stepWriter(partsIn(paragraphs), settings.language)
  const notesIn = (notes: Paragraph[]): Line[] =>
    textsIn(notes).map((it) => ({ ...it, markdown: say(partsOfNote(it.markdown)) }))

  const ingredients = sections.flatMap((section) => {
    const lines = ingredientsIn(partsIn(section), settings.language).map((it) => ({
      markdown: ingredientLine(it, settings),
      line: it.line,
    }))
    const list = holding(lines, listTokens, 'ingredients')
    return list.length > 0 ? [...nameOf(section, 'ingredients'), ...list] : []
  })
  const steps = sections.flatMap((section) => {
    let number = 1
    return runsOf(section, (before, next) => before.type === next.type).flatMap((run) => {
      if (run[0].type === 'section') return nameOf(run, 'steps')
      if (run[0].type === 'note') {
        return holding(notesIn(run), (lines) => quoteTokens(asParagraphs(lines)), 'steps')
      }
      const lines = run.flatMap((it) =>
        it.type === 'step' ? { markdown: say(it.parts), line: it.line } : [],
      )
      const list = holding(lines, (inline) => listTokens(inline, 'ol'), 'steps')
      if (number > 1) list[0]?.attrSet('start', String(number))
      number += lines.length
      return list
    })
  })
  return [...holding(notesIn(opening), asParagraphs), ...ingredients, ...steps]
}
