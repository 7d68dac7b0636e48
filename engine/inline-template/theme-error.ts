/** A place in a theme: the stack of an `html` call, and a line within its markup, from 1. */
export interface Origin {
  stack: string
  line: number
  /** The file to blame when the stack has no line of the user's. */
  file?: string
}

/** Starts the stack of an `html` call, which is taken once and stands for every later call. */
export const CALL_SITE = 'Error: html'

/** The line of the theme that is running. */
export const here = (): Origin => ({ stack: new Error().stack ?? '', line: 1 })

/** Whether a file, as messages name it, is one of Parboil's own, which its user cannot correct. */
export const isOurs = (file: string): boolean => file.startsWith('parboil/')

/** A file as a whole. */
export const inFile = (file: string): Origin => ({ stack: '', line: 1, file })

/** A mistake in a theme. Without an origin, it is blamed on the theme's line in its own stack. */
export class ThemeError extends Error {
  readonly origin: Origin | undefined

  constructor(message: string, origin?: Origin) {
    super(message)
    this.origin = origin
  }
}
