import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { isError, type Problem, SiteError, siteError } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { groupBy } from '../../site/order.js'
import { reviewFilePath } from '../../site/reviews/file-name.js'
import { reviewFileText, withoutReviews, withReviews } from '../../site/reviews/file-text.js'
import type { FoundFile } from '../../site/reviews/folder.js'
import { isMadeUpId, readReviewFile } from '../../site/reviews/read-file.js'
import type { StoredReview } from '../../site/reviews/review.js'
import { fold } from '../../site/source/site-files.js'
import { replaceFiles } from './replace-files.js'

/** A file beyond this size takes no more, so that it stays quick to edit. */
const FULL_BYTES = 1_000_000

/** A review, and the id that its file has after `post:`. */
export type FiledReview = StoredReview & { post: string }

/** The files that were changed, and the ids that a fault in their file kept as they were. */
export interface Change {
  files: string[]
  failed: Set<string>
}

/** The reviews that have an id, once for each post. */
export function publishedIn(folder: FoundFile[]): FiledReview[] {
  const reviews = folder
    .flatMap(({ parsed }) => parsed?.reviews.map((it) => ({ ...it, post: parsed.post })) ?? [])
    .filter(({ id }) => !isMadeUpId(id))
  return [...new Map(reviews.map((it) => [`${it.post}\n${it.id}`, it])).values()]
}

/** The errors of the files that cannot be read, and may have to do with this id or post. */
export function errorsAbout(folder: FoundFile[], id: string, post?: string | null): Problem[] {
  const ownFile = post && reviewFilePath(post)
  return folder
    .filter(({ parsed }) => !parsed)
    .filter(({ file, text }) => text === null || text.includes(id) || file === ownFile)
    .flatMap(({ problems }) => problems.filter(isError))
}

/** A file's new text, with the line ends that it had. Throws if a build could not read it. */
function savedAs({ file, newline, isGarbled }: FoundFile, text: string): string {
  if (isGarbled) {
    const fix = 'Check its letters, save it with the encoding UTF-8, and try again.'
    throw siteError(file, `Some letters cannot be read for sure, so this was not changed. ${fix}`)
  }
  const report = createReport(file)
  readReviewFile(file, text, report)
  const fault = report.problems.find(isError)?.message
  if (fault) throw siteError(file, `This was not changed, as it would then be wrong: ${fault}`)
  return text.replaceAll('\n', newline)
}

function attempt(ids: string[], failed: Set<string>, problems: Problem[], work: () => void): void {
  try {
    work()
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    problems.push(...error.problems)
    for (const id of ids) failed.add(id)
  }
}

/** Writes those reviews to review files that are in none yet. */
export function publish(
  siteDir: string,
  folder: FoundFile[],
  reviews: FiledReview[],
  problems: Problem[],
): Change {
  const published = new Set(publishedIn(folder).map(({ id }) => id))
  const taken = new Set(folder.map(({ file }) => fold(file)))
  const fresh = reviews.filter(({ id }) => !published.has(id))
  const texts = new Map<string, string>()
  const failed = new Set<string>()
  for (const [post, own] of groupBy(fresh, (it) => [it.post])) {
    const old = folder.find(
      ({ parsed, text }) => parsed?.post === post && Buffer.byteLength(text ?? '') < FULL_BYTES,
    )
    if (old) {
      const ids = own.map(({ id, replyTo }) => replyTo ?? id)
      attempt(ids, failed, problems, () =>
        texts.set(old.file, savedAs(old, withReviews(old.text ?? '', own))),
      )
      continue
    }
    const wanted = reviewFilePath(post)
    let file = wanted
    for (let n = 2; taken.has(fold(file)); n++) file = wanted.replace(/yml$/, `${n}.yml`)
    texts.set(file, reviewFileText(post, own))
  }
  replaceFiles(siteDir, texts)
  return { files: [...texts.keys()], failed }
}

/** Takes reviews, and the author's replies to them, out of whichever files hold them. */
export function unpublish(
  siteDir: string,
  folder: FoundFile[],
  chosen: string[],
  problems: Problem[],
): Change {
  const ids = new Set(chosen)
  const texts = new Map<string, string>()
  const emptied: string[] = []
  const failed = new Set<string>()
  for (const found of folder) {
    const { file, text, parsed } = found
    const going = parsed?.reviews.filter(
      ({ id, replyTo, byAuthor }) => ids.has(id) || (byAuthor && replyTo && ids.has(replyTo)),
    )
    if (!text || !parsed || !going?.length) continue
    const causes = going.map(({ id, replyTo }) => (ids.has(id) ? id : (replyTo ?? id)))
    attempt(causes, failed, problems, () => {
      const rest = withoutReviews(text, new Set(going.map(({ id }) => id)))
      if (rest === reviewFileText(parsed.post, [])) emptied.push(file)
      else texts.set(file, savedAs(found, rest))
    })
  }
  replaceFiles(siteDir, texts)
  for (const file of emptied) rmSync(join(siteDir, file))
  return { files: [...texts.keys(), ...emptied], failed }
}
