import { extname } from 'node:path'
import type { FindComponent } from '../../inline-template/prerender/registry.js'
import { inFile, ThemeError } from '../../inline-template/theme-error.js'
import type { Theme } from '../../template-api/theme.js'

/** Finds a page's components, and blames a file like MyBox.js when `my-box` is asked for. */
export const componentFinder =
  (
    theme: Theme,
    misnamed: Map<string, string>,
    warn: (mistake: ThemeError) => void,
  ): FindComponent =>
  (name) => {
    const component = theme.component(name)
    const file = misnamed.get(name)
    if (!file) return component
    const mistake = new ThemeError(
      `A component's file has the name of its tag, in lower case with hyphens. Rename this to ${name}${extname(file)}.`,
      inFile(file),
    )
    if (!component) throw mistake
    // The parent theme's stands in its place.
    warn(mistake)
    return component
  }
