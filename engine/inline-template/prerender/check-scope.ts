import { camelize, capitalize, hyphenate } from '@vue/shared'
import { type App, type ComponentPublicInstance, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import type { Components } from '../app.js'
import type { Template } from '../markup.js'
import { fileOf, startError } from '../mistakes/component-file.js'
import { ROOT_COMPONENT } from '../page-data.js'
import { registered } from '../registered.js'
import { isOurs, ThemeError } from '../theme-error.js'
import type { InlineTemplate } from '../view.js'
import type { Scope } from './flatten.js'

export function hasAsset(registry: object | undefined, name: string): boolean {
  const spellings = [name, camelize(name), capitalize(camelize(name))]
  return spellings.some((spelling) => Object.hasOwn(registry ?? {}, spelling))
}

/** Throws for any name that the scope's markup uses and its component lacks, shown or not. */
export function checkScope(
  scope: Scope,
  component: ComponentPublicInstance,
  known: Components,
): void {
  const has = (kind: 'components' | 'directives', name: string): boolean =>
    hasAsset(component.$options[kind], name) || hasAsset(component.$.appContext[kind], name)
  const found = fileOf(known, scope.component)
  const file = isOurs(found) ? `components/${scope.component}.ts` : found
  for (const template of scope.templates) {
    const origin = { ...template.origin, file: found }
    const name = template.names.find((it) => !(it in component || it in (component.$root ?? {})))
    if (
      name &&
      template.code
        .split(/(?<!\|)\|\s*_ctx\./)
        .slice(1)
        .some((it) => it.startsWith(name))
    ) {
      throw new ThemeError(
        `Vue 3 has no filters. Put ${name} among the methods in ${file}, and write {{ ${name}(value) }}.`,
        origin,
      )
    }
    if (name) {
      const place = scope.component === ROOT_COMPONENT ? `${file}, or with vueData()` : file
      throw new ThemeError(
        `The markup uses "${name}", which ${scope.component} does not have. Correct the name or ` +
          `define it in ${place}. A component's names reach only what its inline-template holds. ` +
          'A v-for variable reaches an inline template only as a prop, ' +
          'and never reaches a nested part.',
        origin,
      )
    }
    const tag = template.components.find((it) => !has('components', it))
    if (tag) {
      throw new ThemeError(
        `There is no component "${tag}". Correct the name, or create components/${hyphenate(tag)}.ts. ` +
          'For a custom element, add v-pre to its tag.',
        template.origin,
      )
    }
    const directive = template.directives.find((it) => !has('directives', it))
    if (directive) {
      throw new ThemeError(
        `There is no directive v-${directive}. Correct the name, or define it in ${file} or providers/vue-app.ts.`,
        origin,
      )
    }
  }
}

const checkedHidden = new WeakSet<Template>()

/** Checks a component under a false `v-if`, by making one without props inside the root. */
export async function checkHidden(
  scope: Scope,
  newApp: () => App,
  components: Components,
): Promise<void> {
  if ([...scope.templates].every((it) => checkedHidden.has(it))) return
  const app = newApp()
  if (!Object.hasOwn(components, scope.component)) return
  const component = registered(app._context.components, scope.component)
  let failed = false
  let mistake: unknown
  const inlineTemplate: InlineTemplate = (instance) => {
    try {
      // A component that cannot start without its props has not yet defined all its names.
      if (!failed) checkScope(scope, instance, components)
    } catch (error) {
      mistake = error
    }
    return h('div')
  }
  app._props = { inlineTemplate: () => h(component, { inlineTemplate }) }
  app.config.errorHandler = () => (failed = true)
  app.config.warnHandler = () => {}
  await renderToString(app).catch((error: unknown) => {
    throw startError(error, components)
  })
  if (mistake) throw mistake
  for (const template of scope.templates) checkedHidden.add(template)
}
