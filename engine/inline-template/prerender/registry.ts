import { hyphenate, isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import type { App, ComponentOptions } from 'vue'
import { type Components, type PageComponents, registryOf } from '../app.js'
import { lateComponent } from '../browser/later/late.js'
import type { Template } from '../markup.js'
import { fileOf } from '../mistakes/component-file.js'
import { refuseTemplates } from '../mistakes/template-option.js'
import { LATE_COMPONENT, ROOT_COMPONENT } from '../page-data.js'
import { registered, type Registry } from '../registered.js'
import { ThemeError } from '../theme-error.js'
import { hasAsset } from './check-scope.js'
import type { Reads } from './reads.js'

export type FindComponent = (name: string) => ComponentOptions | undefined

const isElement = (name: string): boolean => isHTMLTag(name) || isSVGTag(name) || isMathMLTag(name)

/** The components of one prerender: those that its templates name, and those asked for meanwhile. */
export class PageRegistry implements PageComponents {
  readonly components: Components = {}
  /** Those that no template need name: the root, and what was asked for. */
  readonly chosen = new Set([ROOT_COMPONENT])
  readonly later: () => Registry
  readonly #find: FindComponent
  /** Vue tries each name in three spellings, of which this keeps the first. */
  readonly #missing = new Map<string, string>()

  constructor(templates: Template[], find: FindComponent, read: Reads) {
    this.#find = find
    const late = lateComponent(async (name, known) => read.watch(name, registered(known, name)))
    this.later = () => ({ [LATE_COMPONENT]: late })
    this.#add(ROOT_COMPONENT)
    for (const { components, late = [], origin } of templates) {
      for (const name of components) this.#add(hyphenate(name))
      const unknown = late.find(({ name }) => !this.#add(name))?.name
      if (!unknown) continue
      throw new ThemeError(
        `There is no component "${unknown}" in components/, which hydrate needs. Correct the name, or create its file.`,
        origin,
      )
    }
  }

  #add(name: string): boolean {
    if (Object.hasOwn(this.components, name)) return true
    const options = this.#find(name)
    if (!options) return false
    this.components[name] = options
    refuseTemplates({ [name]: options }, fileOf(this.components, name))
    return true
  }

  /** Lets Vue find any of the theme's components by name, as `<component :is>` and `.vue` files do. */
  findOnDemand(app: App): App {
    app._context.components = new Proxy(app._context.components, {
      get: (known, key) => {
        if (typeof key === 'string') this.#ask(known, key)
        return Reflect.get(known, key)
      },
    })
    return app
  }

  #ask(known: object, key: string): void {
    const name = hyphenate(key)
    if (hasAsset(known, key)) return
    if (this.#add(name)) {
      this.chosen.add(name)
      Object.assign(known, { ...registryOf(this), ...known })
    } else {
      const folded = name.replaceAll('-', '')
      this.#missing.set(folded, this.#missing.get(folded) ?? key)
    }
  }

  /** A warning for each name that was asked for, and came out as an unknown element. */
  warnings(): ThemeError[] {
    return [...this.#missing.values()]
      .filter((name) => !isElement(name))
      .map(
        (name) =>
          new ThemeError(
            `There is no component "${name}", which :is or a .vue file asks for. Correct the name, ` +
              `or create components/${hyphenate(name)}.vue. For a custom element, add v-pre to its tag.`,
          ),
      )
  }
}
