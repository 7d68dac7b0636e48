// Exports and pages keep to no schema: any value may be absent, null or of another type.
import { isRecord } from '../../common/is-record.js'
import { isNutrient } from '../../content/front-matter/nutrition.js'
import { readDuration } from '../../recipe/duration.js'
import { type Fact, timeText } from '../recipe/model.js'

export type Data = Record<string, unknown>

const CONTROLS = /(?![\t\n])[\p{Cc}\ufeff\u200b]/gu

/** With its lines. A list's items are lines too. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.flat(5).map(scalarOf).filter(Boolean).join('\n')
  return scalarOf(value)
}

function scalarOf(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') return ''
  const text = String(value).replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
  return text.replace(CONTROLS, '').normalize('NFC').trim()
}

export const lineOf = (value: unknown): string => textOf(value).replace(/\s+/g, ' ')

export const recordOf = (value: unknown): Data => (isRecord(value) ? value : {})

/** One value is a list of one. PHP writes a list with a gap in it as an object. */
export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flat(5).filter((it) => it !== null)
  if (isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key))) {
    return Object.values(value)
  }
  return value === undefined || value === null || value === '' ? [] : [value]
}

/** A name that stands alone, or in an object. */
export const nameOf = (value: unknown): string => lineOf(isRecord(value) ? value.name : value)

export const namesOf = (value: unknown): string[] => listOf(value).map(nameOf).filter(Boolean)

export const words = (...parts: unknown[]): string => parts.filter(Boolean).join(' ')

/** A time as a person writes it. Empty for none. */
export function timeOf(value: unknown): string {
  const text = lineOf(value)
  const duration = readDuration(text)
  const isCoded = /^(-?P[T\d]|[\d.]+$)/i.test(text)
  if (duration?.isPlain && (isCoded || duration.minutes === 0)) return timeText(duration.minutes)
  if (!isCoded) return text
  // `PT10-15M` and `PT1 hour` are what an author typed, in a template's frame.
  return /[1-9]/.test(text) && !/-P|T-/i.test(text) ? text.replace(/^PT/i, '') : ''
}

/** Empty for 0, which apps store for "not given". */
export const countOf = (value: unknown): string => (Number(value) === 0 ? '' : lineOf(value))

export const ratingOf = (value: unknown): string => (Number(value) > 0 ? `${lineOf(value)}/5` : '')

/** An http or https address, without a password. Empty for anything else. */
export function addressOf(value: unknown, base?: string): string {
  const text = lineOf(value)
  const url = text ? URL.parse(text, base || undefined) : null
  if (!url || !/^https?:$/.test(url.protocol)) return ''
  url.username = url.password = ''
  return url.href
}

/** A credit from a name and a link. A link that is no web address counts as part of the name. */
export function sourceOf(link: unknown, name = ''): { source: string; sourceUrl: string } {
  const sourceUrl = /\s/.test(lineOf(link)) ? '' : addressOf(link)
  const names = new Set([name, sourceUrl ? '' : lineOf(link)].filter(Boolean))
  return { source: [...names].join(', '), sourceUrl }
}

/** From schema.org's keys, such as `fatContent`, in any spelling. */
export function nutritionOf(value: unknown, read = lineOf): Fact[] {
  return Object.entries(recordOf(listOf(value)[0])).flatMap(([key, written]): Fact[] => {
    const amount = read(written)
    const label = key.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
    const short = label.replace(/ content$/, '')
    const isAmount = /\d/.test(amount) && !/^[@#]|^(id|url|name|description)$/.test(key)
    return isAmount ? [[isNutrient(short) ? short : label, amount]] : []
  })
}

export const photoOf = (base64: unknown): Buffer[] =>
  typeof base64 === 'string' && base64
    ? [Buffer.from(base64.replace(/^data:[^,]*,/, ''), 'base64')]
    : []

const THIRDS: Record<string, string> = { '0.33': '1/3', '0.67': '2/3' }

/** A stored amount without its endless decimals. Empty for none. */
export function amountText(value: unknown): string {
  const amount = Number(value)
  if (!(amount > 0)) return ''
  const third = THIRDS[(amount % 1).toFixed(2)]
  if (third && Number(amount.toFixed(2)) !== amount)
    return `${Math.floor(amount) || ''} ${third}`.trim()
  return String(Number(amount.toFixed(4)))
}
