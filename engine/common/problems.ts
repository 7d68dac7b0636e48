/** Something wrong in a site, in words that its author can act on. */
export interface Problem {
  level: 'error' | 'warning'
  /** Relative to the site, with forward slashes. */
  file: string
  line?: number
  /** What is wrong, then how to fix it. */
  message: string
}

/** Stops a command with exit status 1. The problems are shown without a stack trace. */
export class SiteError extends Error {
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'))
    this.name = 'SiteError'
    this.problems = problems
  }
}

/** Stops a command with exit status 2. */
export class UsageError extends Error {}

/** A `SiteError` with one problem. */
export function siteError(file: string, message: string, line?: number): SiteError {
  return new SiteError([{ level: 'error', file, line, message }])
}

export const isError = (problem: Problem): boolean => problem.level === 'error'

/** Each problem once. A mistake in a part is met again on every page that uses it. */
export const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((it) => [JSON.stringify(it), it])).values(),
]

/** Replaces control and direction characters, so that users' text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    /\s/.test(character) ? ' ' : '\ufffd',
  )
}

export function formatProblem({ level, file, line, message }: Problem): string {
  const place = line ? `${file}:${line}` : file
  return printable(`${place}  ${level === 'warning' ? 'Warning: ' : ''}${message}`)
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The problems of anything that was thrown. What is no `SiteError` is blamed on `file`. */
export const problemsOf = (error: unknown, file: string): Problem[] =>
  error instanceof SiteError
    ? error.problems
    : [{ level: 'error', file, message: messageOf(error) }]

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}
