import { messageOf, type Problem } from '../common/problems.js'
import { ThemeError } from '../inline-template/theme-error.js'
import type { Theme } from './theme.js'

/** Names the line of the theme that caused an error, or else `file`. */
export function themeProblem(error: unknown, locate: Theme['locate'], file: string): Problem {
  const origin = error instanceof ThemeError ? error.origin : undefined
  const place = locate(origin?.stack ?? (error instanceof Error ? (error.stack ?? '') : ''))
  const said = messageOf(error)
  const fix = /^(window|document|localStorage|navigator) is not defined/.test(said)
    ? ' Components also run at build time, so use the browser from mounted().'
    : ''
  return {
    level: 'error',
    file: place?.file ?? origin?.file ?? file,
    line: place && place.line + (origin?.line ?? 1) - 1,
    message: (said.endsWith('.') || !fix ? said : `${said}.`) + fix,
  }
}
