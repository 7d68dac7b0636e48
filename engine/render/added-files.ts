import { isInside } from '../common/paths.js'
import type { Problem } from '../common/problems.js'
import { ThemeError } from '../inline-template/theme-error.js'
import type { Route } from '../site/addresses/routes.js'
import { FEED_FILE, fileOf, ROBOTS_FILE, SITEMAP_FILE } from '../site/addresses/urls.js'
import { FEEDBACK_SITE_FILE } from '../site/generated/feedback-schema.js'
import type { Site } from '../site/site.js'
import { fold } from '../site/source/site-files.js'
import { addedFiles } from '../template-api/add-file.js'
import { type Context, withContext } from '../template-api/context.js'
import type { Theme } from '../template-api/theme.js'
import { themeProblem } from './mistakes/theme-problem.js'

export interface MadeFiles {
  /** By path in the output. */
  files: Map<string, string>
  problems: Problem[]
}

const FUNCTIONS = 'theme/functions.ts'
export const NO_POSTS: Route = {
  path: '/',
  subject: { kind: 'home' },
  posts: [],
  base: '/',
  page: 1,
  pages: 1,
}

/** Two files cannot share a path, and neither can a file and a folder. */
const clash = (a: string, b: string): boolean => isInside(a, b) || isInside(b, a)

/** Runs the callbacks of `addFile`. `others` are the paths that static/ and the like have taken. */
export function makeAddedFiles(
  site: Site,
  theme: Theme,
  others: Iterable<string>,
  contextFor: (route: Route, problems: Problem[]) => Context,
): MadeFiles {
  const made: MadeFiles = { files: new Map(), problems: [] }
  const taken = [
    ...[...site.routes.keys(), ...site.redirects.keys()].map(fileOf),
    ...site.media.keys(),
    ...[FEED_FILE, SITEMAP_FILE, ROBOTS_FILE, FEEDBACK_SITE_FILE],
    ...others,
  ].map(fold)

  // A child theme's functions.ts runs before its parent's, and is the one to blame for a clash.
  for (const { path, make, added } of addedFiles(theme.hooks).reverse()) {
    const mistake = (message: string): Error =>
      Object.assign(new ThemeError(message), { stack: added.stack })
    try {
      const folded = fold(path)
      const other = taken.find((it) => clash(it, folded))
      if (other)
        throw mistake(`addFile() cannot write "${path}": the site has ${other}. Rename one.`)
      taken.push(folded)
      const text = withContext(contextFor(NO_POSTS, made.problems), make)
      if (typeof text !== 'string') {
        throw mistake(`The function for "${path}" must return a string, and cannot be async.`)
      }
      made.files.set(path, text)
    } catch (error) {
      made.problems.push(themeProblem(error, theme.locate, FUNCTIONS))
    }
  }
  return made
}
