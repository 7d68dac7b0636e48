import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, type Problem } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { isHidden, walk } from '../../common/walk.js'
import { decode, unicodeOf } from '../../formats/decode.js'
import { readReviewFile, type ReviewFile } from './read-file.js'
import { REVIEWS_FOLDER } from './review.js'

export interface FoundFile {
  file: string
  /** Null if it cannot be read as text. */
  text: string | null
  newline: string
  /** Whether its letters were guessed or lost, so that saving the text would damage the file. */
  isGarbled?: boolean
  parsed: ReviewFile | null
  problems: Problem[]
}

function unopened(file: string, error: unknown): FoundFile {
  const report = createReport(file)
  report.error(undefined, `This cannot be opened (${codeOf(error)}). Check that you may read it.`)
  return { file, text: null, newline: '\n', parsed: null, problems: report.problems }
}

function open(siteDir: string, file: string): FoundFile {
  let bytes: Buffer
  try {
    bytes = readFileSync(join(siteDir, file))
  } catch (error) {
    return unopened(file, error)
  }
  const report = createReport(file)
  // Approving and importing write these files, so no size may lock their owner out.
  const text = decode(bytes, report, { maxBytes: Infinity })
  const isGarbled = report.problems.length > 0 || !unicodeOf(bytes)
  const parsed = text === null ? null : readReviewFile(file, text, report)
  const newline = bytes.includes('\r\n') ? '\r\n' : '\n'
  return { file, text, newline, isGarbled, parsed, problems: report.problems }
}

/** Every YAML file in a site's reviews folder. Its `post:` says what it is about, not its name. */
export function readReviewFolder(siteDir: string): FoundFile[] {
  let names: string[]
  try {
    names = walk(join(siteDir, REVIEWS_FOLDER), isHidden)
  } catch (error) {
    return codeOf(error) === 'ENOTDIR' ? [] : [unopened(REVIEWS_FOLDER, error)]
  }
  return names
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => open(siteDir, `${REVIEWS_FOLDER}/${name}`))
}
