import type { ComponentPublicInstance } from 'vue'
import { hasAsset } from '../prerender/check-scope.js'
import { inFile, ThemeError } from '../theme-error.js'

/** The option under which a compiled `.vue` file lists what its template takes from elsewhere. */
export const VUE_FILE_USES = 'parboilUses'

export interface VueFileUses {
  file: string
  names: string[]
  directives: string[]
}

/** What a rendered `.vue` file uses and lacks. Vue's production build shows nothing for it. */
export function unknownInVueFile(component: ComponentPublicInstance): ThemeError[] {
  const uses: VueFileUses | undefined = component.$options[VUE_FILE_USES]
  if (!uses) return []
  const registries = [component.$options.directives, component.$.appContext.directives]
  return [
    ...uses.names
      .filter((name) => !(name in component))
      .map((name) =>
        name in (component.$root ?? {})
          ? `"${name}" is the root app's. In a .vue file, write $root.${name}.`
          : `The template uses "${name}", which is not defined. Correct the name, or define it.`,
      ),
    ...uses.directives
      .filter((name) => !registries.some((it) => hasAsset(it, name)))
      .map((name) => `There is no directive v-${name}. Correct the name, or define it.`),
  ].map((message) => new ThemeError(message, inFile(uses.file)))
}
