import type { Plugin } from 'esbuild'
import { FILES } from '../recipe/vocabulary/files.js'

/** What scaling needs. Headings, keys and the like are read when the site is built. */
const SECTIONS =
  'language numbers units cues temperatures times nouns adjectives foods steps'.split(' ')

/** Gives the browser the words of recipe/languages/, in place of the code that reads the folder. */
export const languageFiles: Plugin = {
  name: 'language files',
  setup(bundler) {
    bundler.onLoad({ filter: /engine[\\/]recipe[\\/]vocabulary[\\/]files\.ts$/ }, () => {
      const files = Object.entries(FILES).map(([code, file]) => [
        code,
        Object.fromEntries(SECTIONS.map((name) => [name, file[name]])),
      ])
      return { contents: `export const FILES = ${JSON.stringify(Object.fromEntries(files))}` }
    })
  },
}
