import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { isError, type Problem, SiteError, siteError } from '../../common/problems.js'
import { LIMITS } from '../../formats/limits.js'
import { groupBy } from '../../site/order.js'
import { reviewFilePath } from '../../site/reviews/file-name.js'
import { reviewFileText, withoutReviews, withReviews } from '../../site/reviews/file-text.js'
import { type FoundFile, readReviewFolder } from '../../site/reviews/folder.js'
import type { StoredReview } from '../../site/reviews/review.js'
import { fold } from '../../site/source/site-files.js'
import type { Submission } from '../store/store.js'
import { replaceFiles } from './replace-files.js'

/** A file beyond this size takes no more, which keeps it under the limit for content files. */
const FULL_BYTES = LIMITS.fileBytes / 2

/** The site's review files. Throws if one that cannot be read may have to do with `submissions`. */
function filesFor(siteDir: string, submissions: Submission[]): FoundFile[] {
  const files = readReviewFolder(siteDir)
  const matters = ({ file, text }: FoundFile): boolean =>
    text === null ||
    submissions.some(({ id, recipe }) => text.includes(id) || file === reviewFilePath(recipe ?? ''))
  const errors = files.flatMap((it) => (!it.parsed && matters(it) ? it.problems : []))
  if (errors.some(isError)) throw new SiteError(errors.filter(isError))
  return files
}

/** A file's new text, with the line ends that it had. */
function savedAs({ file, newline, isGarbled }: FoundFile, text: string): string {
  if (!isGarbled) return text.replaceAll('\n', newline)
  const fix = 'Check its letters, save it with the encoding UTF-8, and try again.'
  throw siteError(file, `Some letters here cannot be read for sure, so nothing was changed. ${fix}`)
}

function refusal({ id, form, recipe, rating, subject, message }: Submission): Problem[] {
  const why =
    recipe === null
      ? `it came from the form "${form}", which is about no recipe`
      : rating === null && !subject && !message && 'it has no rating, subject or message'
  if (!why) return []
  const text = `This cannot be published: ${why}. Nothing was changed. You can reject or delete it.`
  return [{ level: 'error', file: id, message: text }]
}

function reviewOf(submission: Submission): StoredReview {
  const { id, createdAt, name, rating, maxRating, subject, message } = submission
  const date = createdAt.slice(0, 10)
  return { id, date, name, rating, maxRating, subject, message, replyTo: null }
}

/** Writes those submissions to review files that are in none yet. Returns the files changed. */
export function publish(siteDir: string, submissions: Submission[]): string[] {
  const refusals = submissions.flatMap(refusal)
  if (refusals.length > 0) throw new SiteError(refusals)
  const files = filesFor(siteDir, submissions)
  const published = new Set(files.flatMap((it) => it.parsed?.reviews ?? []).map(({ id }) => id))
  const taken = new Set(files.map(({ file }) => fold(file)))
  const fresh = submissions.filter(({ id }) => !published.has(id))
  const texts = new Map<string, string>()
  for (const [post, own] of groupBy(fresh, ({ recipe }) => (recipe === null ? [] : [recipe]))) {
    const reviews = own.map(reviewOf)
    const old = files.find(
      ({ parsed, text }) => parsed?.post === post && Buffer.byteLength(text ?? '') < FULL_BYTES,
    )
    if (old?.text) {
      texts.set(old.file, savedAs(old, withReviews(old.text, reviews)))
      continue
    }
    const wanted = reviewFilePath(post)
    let file = wanted
    for (let n = 2; taken.has(fold(file)); n++) file = wanted.replace(/yml$/, `${n}.yml`)
    texts.set(file, reviewFileText(post, reviews))
  }
  replaceFiles(siteDir, texts)
  return [...texts.keys()]
}

/** Takes submissions out of whichever review files hold them. Returns the files changed. */
export function unpublish(siteDir: string, submissions: Submission[]): string[] {
  const ids = new Set(submissions.map(({ id }) => id))
  const texts = new Map<string, string>()
  const emptied: string[] = []
  // Only a file that names one of them matters, so spam can be rejected while a file is broken.
  const anywhere = submissions.map((it) => ({ ...it, recipe: null }))
  for (const found of filesFor(siteDir, anywhere)) {
    const { file, text, parsed } = found
    if (!text || !parsed?.reviews.some(({ id }) => ids.has(id))) continue
    const rest = withoutReviews(text, ids)
    if (rest === reviewFileText(parsed.post, [])) emptied.push(file)
    else texts.set(file, savedAs(found, rest))
  }
  replaceFiles(siteDir, texts)
  for (const file of emptied) rmSync(join(siteDir, file))
  return [...texts.keys(), ...emptied]
}
