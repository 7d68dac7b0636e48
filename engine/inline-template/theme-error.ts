/** A place in a theme: the stack of an `html` call, and a line within its markup, from 1. */
export interface Origin {
  stack: string
  line: number
  /** The file to blame when the stack has no line of the theme. */
  file?: string
}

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
