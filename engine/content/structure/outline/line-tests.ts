import type { Token } from 'markdown-it'
import type { Unit } from '../tokens/units.js'

const AMOUNT =
  /[\d¼-¾⅐-⅞]|[一二两三四五六七八九十半][个個只根片勺颗粒瓣块斤两碗杯包把条张]|适量|少许/
const OPENS_WITH_AMOUNT = /^[^\p{L}\d¼-¾⅐-⅞]{0,6}(?:x\] )?[\d¼-¾⅐-⅞](?!\d*[.)、] ?\p{Lu})/u
const SENTENCE_END = /[.!?。！？][)"”’]?$/

/** The digits in a web address are no amount. */
export const hasAmount = (text: string): boolean =>
  AMOUNT.test(text.replace(/(?:https?:\/\/|www\.)\S+/g, ''))

export const opensWithAmount = (text: string): boolean => OPENS_WITH_AMOUNT.test(text)

export const endsSentence = (text: string): boolean => SENTENCE_END.test(text)

export const endsWithColon = (text: string): boolean => /[:：]$/.test(text)

/** A length in words, where two Chinese characters count as one. */
export const lengthOf = (text: string): number =>
  text.match(/\p{sc=Han}{1,2}|[^\s\p{sc=Han}]+/gu)?.length ?? 0

/** Whether all of a line, but for a colon, is in one kind of emphasis. */
export function isAllIn(tag: 'em' | 'strong', inline: Token[]): boolean {
  let depth = 0
  let opened = 0
  for (const token of inline) {
    if (token.type === 'html_inline') continue
    if (token.tag === tag) depth += token.nesting
    if (token.tag === tag && token.nesting > 0) opened++
    if (depth === 0 && /[^\s:：\p{Extended_Pictographic}\ufe0f]/u.test(token.content)) return false
  }
  return opened === 1
}

/** The inline tokens of a line, or of an item that is a single paragraph. */
export function inlineOf({ type, tokens }: Unit): Token[] | null {
  if (type === 'line' || type === 'heading') return tokens
  return type === 'item' && tokens.length === 3 ? (tokens[1]?.children ?? null) : null
}

/** Whether a line or item only names what follows it: "ICING:", or a few words in bold. */
export function isName(unit: Unit): boolean {
  const { text } = unit
  if (!text || text.length > 70 || opensWithAmount(text)) return false
  const inline = inlineOf(unit)
  if (!inline) return false
  if (endsWithColon(text)) return lengthOf(text) <= 8
  if (unit.type !== 'line' || endsSentence(text) || lengthOf(text) > 7) return false
  return isAllIn('strong', inline) || /^\p{Lu}{3}[\p{Lu} &-]*$/u.test(text)
}

export const shareOf = (texts: string[], test: (text: string) => boolean): number =>
  texts.filter(test).length / (texts.length || 1)

export const isShort = (text: string): boolean => lengthOf(text) <= 8 && !endsSentence(text)

/** Whether lines read as ingredients with their amounts. */
export function areMeasured(texts: string[]): boolean {
  if (shareOf(texts, opensWithAmount) >= 0.4) return true
  return shareOf(texts, (text) => isShort(text) && hasAmount(text)) > 0.5
}

/** Whether lines read as names of things, not as sentences. */
export const areNames = (texts: string[]): boolean =>
  texts.length > 1 && shareOf(texts, isShort) >= 0.7
