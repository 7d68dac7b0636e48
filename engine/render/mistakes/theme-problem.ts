import { messageOf, type Problem } from '../../common/problems.js'
import { CALL_SITE, isOurs, ThemeError } from '../../inline-template/theme-error.js'
import { ShortcodeError } from '../../template-api/shortcodes/run.js'
import type { Theme } from '../../template-api/theme.js'
import { withFix } from './fixes.js'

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
    ? { level: 'error', ...own, message: `${message} (Met in ${first.file}:${line}.)` }
    : { level: 'error', file: first.file, line, message }
}

export const themeWarning = (...args: Parameters<typeof themeProblem>): Problem => ({
  ...themeProblem(...args),
  level: 'warning',
})
