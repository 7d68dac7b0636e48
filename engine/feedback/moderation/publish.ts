import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { isError, type Problem, SiteError, siteError } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { groupBy } from '../../site/order.js'
import { reviewFilePath } from '../../site/reviews/file-name.js'
import { reviewFileText, withoutReviews, withReviews } from '../../site/reviews/file-text.js'
import { type FoundFile, readReviewFolder } from '../../site/reviews/folder.js'
import { isMadeUpId, readReviewFile } from '../../site/reviews/read-file.js'
import type { StoredReview } from '../../site/reviews/review.js'
import { fold } from '../../site/source/site-files.js'
import type { Submission } from '../store/store.js'
import { replaceFiles } from './replace-files.js'

/** A file beyond this size takes no more, so that it stays quick to edit. */
const FULL_BYTES = 1_000_000

/** The site's review files. Throws if one that cannot be read may have to do with `ids` or `posts`. */
function filesFor(siteDir: string, ids: string[], posts: string[] = []): FoundFile[] {
  const files = readReviewFolder(siteDir)
  const matters = ({ file, text }: FoundFile): boolean =>
    text === null ||
    ids.some((id) => text.includes(id)) ||
    posts.some((post) => file === reviewFilePath(post))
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

/** Replaces all the files, or none if a build could not read one of them. */
function save(siteDir: string, texts: Map<string, string>): void {
  for (const [file, text] of texts) {
    const report = createReport(file)
    readReviewFile(file, text, report)
    const fault = report.problems.find(isError)?.message
    if (!fault) continue
    throw siteError(file, `Nothing was changed, as this file would then have a mistake: ${fault}`)
  }
  replaceFiles(siteDir, texts)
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
  const files = filesFor(
    siteDir,
    submissions.map(({ id }) => id),
    submissions.flatMap(({ recipe }) => recipe ?? []),
  )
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
  save(siteDir, texts)
  return [...texts.keys()]
}

/** The ids in the review files, once for each post. Throws if a broken file has one of `wanted`. */
export function publishedIds(siteDir: string, wanted: string[]): string[] {
  const files = filesFor(siteDir, wanted).flatMap(({ parsed }) => parsed ?? [])
  return [...groupBy(files, ({ post }) => [post]).values()]
    .flatMap((own) => [...new Set(own.flatMap(({ reviews }) => reviews.map(({ id }) => id)))])
    .filter((id) => !isMadeUpId(id))
}

/** Takes reviews out of whichever review files hold them. Returns the files changed. */
export function unpublish(siteDir: string, chosen: string[]): string[] {
  const ids = new Set(chosen)
  const texts = new Map<string, string>()
  const emptied: string[] = []
  // Only a file that names one of them matters, so spam can be rejected while a file is broken.
  for (const found of filesFor(siteDir, chosen)) {
    const { file, text, parsed } = found
    if (!text || !parsed?.reviews.some(({ id }) => ids.has(id))) continue
    const rest = withoutReviews(text, ids)
    if (rest === reviewFileText(parsed.post, [])) emptied.push(file)
    else texts.set(file, savedAs(found, rest))
  }
  save(siteDir, texts)
  for (const file of emptied) rmSync(join(siteDir, file))
  return [...texts.keys(), ...emptied]
}
