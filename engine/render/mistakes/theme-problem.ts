import { messageOf, type Problem } from '../../common/problems.js'
import { CALL_SITE, isOurs, ThemeError } from '../../inline-template/theme-error.js'
import type { Context } from '../../template-api/context.js'
import { ShortcodeError } from '../../template-api/shortcodes/run.js'
import type { Theme } from '../../template-api/theme.js'
import { withFix } from './fixes.js'

const metIn = ({ file, line, message }: Omit<Problem, 'level'>): string =>
  `${message} (Met in ${line ? `${file}:${line}` : file}.)`

/**
 * Names the line of the theme that caused an error, or else `file`. When that line is in one of
 * Parboil's own files, it names the user's line that led there, if there is one.
 */
export function themeProblem(error: unknown, locate: Theme['locate'], file: string): Problem {
  if (error instanceof ShortcodeError) {
    const cause = themeProblem(error.cause, locate, '')
    const at = cause.file && `, at ${cause.file}${cause.line ? `:${cause.line}` : ''}`
    return { level: 'error', ...error.place, message: `${error.message}${at}: ${cause.message}` }
  }
  const origin = error instanceof ThemeError ? error.origin : undefined
  const stack = origin?.stack ?? (error instanceof Error ? (error.stack ?? '') : '')
  const message = withFix(messageOf(error))
  const [first, ...callers] = stack.split('\n').flatMap((frame) => locate(frame) ?? [])
  if (!first) return { level: 'error', file: origin?.file ?? file, message }

  const line = first.line + (origin?.line ?? 1) - 1
  const places: Pick<Problem, 'file' | 'line'>[] = [
    // The stack of an html call is that of its first use, whose callers may not be this page's.
    ...(stack.startsWith(CALL_SITE) ? [] : callers),
    ...(origin?.file ? [{ file: origin.file }] : []),
  ]
  const own = isOurs(first.file) && places.find((place) => !isOurs(place.file))
  return own
    ? { level: 'error', ...own, message: metIn({ file: first.file, line, message }) }
    : { level: 'error', file: first.file, line, message }
}

/** The part that is running or, once they have all run, the template. */
export const currentFile = (page: Context): string =>
  page.running.at(-1) ?? page.trace[0]?.file ?? 'theme'

/** The part that called for a file on this page. */
function callerOf({ trace }: Context, file: string): string | undefined {
  const at = trace.findLastIndex((it) => it.file === file)
  const depth = trace[at]?.depth ?? 0
  return trace.slice(0, at).findLast((it) => it.depth < depth)?.file
}

/** A problem of one page. What goes wrong in a part of ours is blamed on a user's that called it. */
export function pageProblem(error: unknown, page: Context, level: Problem['level']): Problem {
  const problem = { ...themeProblem(error, page.theme.locate, currentFile(page)), level }
  const file = isOurs(problem.file) ? callerOf(page, problem.file) : undefined
  return file && !isOurs(file) ? { level, file, message: metIn(problem) } : problem
}
