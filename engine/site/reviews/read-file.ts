import { z } from 'zod'
import { isRecord } from '../../common/is-record.js'
import { nearMiss } from '../../common/near-miss.js'
import { isError } from '../../common/problems.js'
import { createReport, describe, type Report } from '../../common/report.js'
import { text, validate, wholeNumber, yesOrNo } from '../../formats/data/schema.js'
import { readYaml, type Yaml } from '../../formats/data/yaml.js'
import { readDate } from '../../formats/date.js'
import { REVIEWS_VERSION, type StoredReview } from './review.js'

/** Plain data, since a big build sends it to its threads. */
export interface ReviewFile {
  /** Relative to the site. */
  file: string
  post: string
  reviews: StoredReview[]
  source: string
}

const words = text.default('').describe('text. Put it in quotes')
const anId = text.nullable().default(null)

const fileSchema = z.object({
  version: wholeNumber(REVIEWS_VERSION, REVIEWS_VERSION)
    .optional()
    .describe(`${REVIEWS_VERSION}. A higher version needs a newer Parboil, so update Parboil`),
  post: anId.describe("the recipe's id, like post: lentil-soup"),
  reviews: z
    .array(z.unknown())
    .default([])
    .describe('a list, with a dash before each review, like "  - name: Ana"'),
})

const reviewSchema = z.object({
  id: anId.describe('text that no other review has, like id: letter-1'),
  date: text
    .transform((written) => readDate(written)?.date)
    .pipe(z.string())
    .nullable()
    .default(null)
    .describe('a day with the year first, like 2026-03-01'),
  name: words,
  rating: text
    .regex(/^(0|[1-9]\d*([.,]\d+)?)$/)
    .transform((written) => Number(written.replace(',', '.')) || null)
    .default(null)
    .describe('a number from 1 up, like rating: 4'),
  maxRating: wholeNumber(1, 100).nullable().default(null).describe('a whole number, like 5'),
  subject: words,
  message: words,
  replyTo: anId.describe('the id of another review in this file'),
  byAuthor: yesOrNo.optional().describe('true or false'),
})
const KEYS = Object.keys(reviewSchema.shape)

function readReview(yaml: Yaml, item: unknown, index: number, report: Report) {
  const lineOf: Yaml['lineOf'] = (path) => yaml.lineOf(['reviews', index, ...path])
  if (!isRecord(item)) {
    const message = `This review is ${describe(item ?? '')}, but it must be lines like "name: Ana" and "rating: 4".`
    report.error(lineOf([]), message)
    return null
  }
  for (const key of Object.keys(item).filter((it) => !KEYS.includes(it) && !nearMiss(it, KEYS))) {
    report.warn(lineOf([key]), `"${key}" is not shown. A review can have: ${KEYS.join(', ')}.`)
  }
  return validate(reviewSchema, { data: item, written: item, lineOf }, report)
}

/** Whether an id is one that `readReviewFile` gave to a review that has none. */
export const isMadeUpId = (id: string): boolean => /\.ya?ml#\d+$/i.test(id)

/** Someone who is used to front matter closes the file with `---`. */
export const withoutEndMark = (source: string): string => source.replace(/\n---\s*$/, '\n')

/** Reads the text of a review file. Null if it has an error, or nothing in it. */
export function readReviewFile(file: string, source: string, report: Report): ReviewFile | null {
  const yaml = readYaml(withoutEndMark(source), 1, report)
  const { lineOf } = yaml
  if (Object.keys(yaml.written).length === 0) return null
  // The rest of a newer file may mean something else, so it is not judged.
  const isNewer = Number(yaml.written.version) > REVIEWS_VERSION
  const written = isNewer ? { version: yaml.written.version } : yaml.written
  const { post, reviews: items } = validate(fileSchema, { ...yaml, written }, report)
  if (isNewer) return null
  if (post === null && !report.problems.some(isError)) {
    report.error(1, 'Say which recipe these reviews are for, with a line like post: lentil-soup')
  }
  for (const key of Object.keys(written).filter((it) => KEYS.includes(it))) {
    report.error(lineOf([key]), `"${key}" belongs to one review. Indent it under "reviews:".`)
  }
  const reviews = items.flatMap((item, index) => {
    const review = readReview(yaml, item, index, report)
    return review ? { ...review, id: review.id ?? `${file}#${index + 1}` } : []
  })
  return post === null || report.problems.some(isError) ? null : { file, post, reviews, source }
}

/** Finds lines in a review file, which is parsed again only if one is asked for. */
export function linesOf({ file, source }: ReviewFile): Yaml['lineOf'] {
  let yaml: Yaml | undefined
  return (path) => (yaml ??= readYaml(withoutEndMark(source), 1, createReport(file))).lineOf(path)
}
