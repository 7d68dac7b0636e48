import { camelize, capitalize } from '@vue/shared'
import type { ComponentPublicInstance } from 'vue'
import { ROOT_COMPONENT } from '../page-data.js'
import { ThemeError } from '../theme-error.js'
import type { Scope } from './scopes.js'

export function hasAsset(registry: object | undefined, name: string): boolean {
  const spellings = [name, camelize(name), capitalize(camelize(name))]
  return spellings.some((spelling) => Object.hasOwn(registry ?? {}, spelling))
}

/** Throws for any name that the scope's markup uses and its component lacks, shown or not. */
export function checkScope(scope: Scope, component: ComponentPublicInstance, known: object): void {
  const { components, directives } = component.$options
  const file = `components/${scope.component}.ts`
  for (const template of scope.templates) {
    const name = template.names.find((it) => !(it in component || it in (component.$root ?? {})))
    if (name) {
      const place = scope.component === ROOT_COMPONENT ? `${file}, or with vueData()` : file
      throw new ThemeError(
        `The markup uses "${name}", which ${scope.component} does not have. Correct the name or ` +
          `define it in ${place}. A component's names reach only what its inline-template holds. ` +
          'A v-for variable reaches an inline template only as a prop, ' +
          'and never reaches a nested part.',
        template.origin,
      )
    }
    const tag = template.components.find((it) => !hasAsset(known, it) && !hasAsset(components, it))
    if (tag) {
      throw new ThemeError(
        `There is no component "${tag}". Correct the name, or create components/${tag}.ts. ` +
          'For a custom element, add v-pre to its tag.',
        template.origin,
      )
    }
    const directive = template.directives.find((it) => !hasAsset(directives, it))
    if (directive) {
      throw new ThemeError(
        `There is no directive v-${directive}. Correct the name, or define it in ${file}.`,
        template.origin,
      )
    }
  }
}
