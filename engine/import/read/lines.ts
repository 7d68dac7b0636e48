import MarkdownIt from 'markdown-it'
import { escapeHtml } from '../../common/escape.js'
import { isStepNumber, meaningOf } from '../../content/structure/outline/headings.js'
import {
  endsSentence,
  endsWithColon,
  lengthOf,
  opensWithAmount,
} from '../../content/structure/outline/line-tests.js'
import type { Group } from '../recipe/model.js'
import { textOf } from './values.js'

/** An ingredient or a step, or the heading of those that follow. Not yet HTML. */
export interface Item {
  text: string
  isHeading?: boolean
}

/** Makes HTML of one paragraph. */
export type Render = (text: string) => string

export const asText: Render = (text) => escapeHtml(text).replaceAll('\n', '<br>')

const parser = new MarkdownIt({ breaks: true })

/** For apps that show emphasis and links. Tags stay text, and so does the star in 9*13. */
export const asMarkdown: Render = (text) =>
  parser.renderInline(
    text
      .replace(/(?<=\d)\*(?=\d)/g, '\\*')
      .replace(/^#{1,6} +(\S.*)/gm, (_, it) => `**${it.trim()}**`),
  )

export const paragraphs = (value: unknown, render: Render): string =>
  textOf(value)
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph && `<p>${render(paragraph)}</p>`)
    .join('')

export const linesOf = (value: unknown): Item[] =>
  textOf(value)
    .split('\n')
    .map((line) => ({ text: line.trim() }))

export const heading = (text: string): Item[] => (text ? [{ text, isHeading: true }] : [])

const BULLET = /^(?:[-*–]\s+|[•▢□☐◦]\s*)/
const NUMBER = /^(?:\p{L}{3,8} ?)?(\d{1,2})(?:[.):、](?!\d)\s*|\s+[-–]\s+(?!\d)|\s*\n\s*|$)/u
const BOLD = /^\*\*([^*]+)\*\*(:?)$/

/** "For the sauce:" names the lines below it. An ingredient or a sentence does not. */
export const isLabel = (text: string, isBold: boolean): boolean =>
  (endsWithColon(text) || (isBold && !endsSentence(text))) &&
  !opensWithAmount(text) &&
  !/\p{Ll}{3}[.!?] |\n/u.test(text) &&
  lengthOf(text) <= 12

/** Takes off the numbers that were typed, if they count up. */
function withoutNumbers(items: Item[]): Item[] {
  let last = 0
  return items.map((item, at) => {
    const [typed, digits] = NUMBER.exec(item.text) ?? []
    const isNext = [1, last + 1, at + 1].includes(Number(digits))
    if (!typed || !isNext || (/^\D/.test(typed) && !isStepNumber(typed))) return item
    // A number on a line of its own counts the text after it, if there is one.
    const next = items[at + 1]?.text
    if (typed === item.text && (!next || NUMBER.exec(next)?.[0] === next)) return item
    last = Number(digits)
    return { ...item, text: item.text.slice(typed.length) }
  })
}

function groupsOf(items: Item[], render: Render): Group[] {
  const groups: Group[] = [{ name: '', lines: [] }]
  const filled = items.filter(({ text }) => text)
  for (const [at, item] of filled.entries()) {
    const text = item.text.replace(BULLET, '')
    const next = filled[at + 1]
    const name = text.replace(BOLD, '$1$2')
    const isName = item.isHeading || (next && !next.isHeading && isLabel(name, name !== text))
    if (isName) groups.push({ name: render(name.replace(/\s?[:：]$/, '')), lines: [] })
    else groups.at(-1)?.lines.push({ html: paragraphs(text, render) })
  }
  const kept = groups.filter(({ name, lines }) => name || lines.length > 0)
  // A list that is all under "Ingredients" or "Method" gets that heading anyway.
  const [only, other] = kept
  const meaning = only && !other && meaningOf(only.name)
  return meaning && meaning.exact && meaning.topic !== 'other' ? [{ ...only, name: '' }] : kept
}

export const ingredientsOf = (items: Item[], render: Render): Group[] =>
  groupsOf(
    items.map((item) => ({ ...item, text: item.text.replace(/\s+/g, ' ') })),
    render,
  )

export const stepsOf = (items: Item[], render: Render): Group[] =>
  groupsOf(withoutNumbers(items.filter(({ text }) => text)), render)

/** A text in which steps are numbered 1, 2, 3, as those steps. Any other text stays whole. */
export function splitNumbered(text: string): string[] {
  const starts: number[] = []
  for (const { 1: digits, index } of text.matchAll(
    /(?<=^|\n|[.!)。] ?)(?<!\d\.)(\d\d?)[.)](?!\d)/g,
  )) {
    if (Number(digits) === starts.length + 1) starts.push(index)
  }
  if (starts.length < 2) return [text]
  return [0, ...starts].map((start, at) => text.slice(start, starts[at]).trim()).filter(Boolean)
}
