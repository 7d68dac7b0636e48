import { getOption } from 'parboil'

/** The default theme has the same keys, so readers keep their ratings when the theme changes. */
export const storageKey = (name: string): string =>
  `parboil:1:${encodeURIComponent(getOption('basePath'))}:${name}`
