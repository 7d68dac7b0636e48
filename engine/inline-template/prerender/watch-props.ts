import { camelize } from '@vue/shared'
import { type Component, type ComponentOptions, getCurrentInstance } from 'vue'
import { propsOf } from '../mistakes/props.js'

/** The props that prerenders have depended on. */
export class ReadProps {
  readonly #byComponent = new Map<string, Set<string>>()

  has(component: string, prop: string): boolean {
    const props = this.#byComponent.get(component)
    return props !== undefined && (props.has(prop) || props.has('*'))
  }

  #add(component: string, prop: string): void {
    this.#byComponent.set(
      component,
      (this.#byComponent.get(component) ?? new Set<string>()).add(prop),
    )
  }

  /** Adds the props whose values matter before the component runs: to `checkProps`, or to a default. */
  addDeclared(name: string, options: ComponentOptions): void {
    for (const [prop, { validator, types, readsOthers }] of propsOf(options)) {
      if (validator || types.includes('Boolean')) this.#add(name, prop)
      if (readsOthers) this.#add(name, '*')
    }
  }

  /** The same component, which adds each prop that it reads. */
  watch<Found extends Component | string>(name: string, found: Found): Found | Component {
    if (typeof found !== 'object') {
      this.#add(name, '*')
      return found
    }
    const options: ComponentOptions = Object(found)
    this.addDeclared(name, options)
    const watchReads = (props: Record<string, unknown>): void => {
      for (const [key, value] of Object.entries(props)) {
        const get = (): unknown => (this.#add(name, camelize(key)), value)
        const set = (value: unknown): void =>
          void Object.defineProperty(props, key, { value, writable: true })
        Object.defineProperty(props, key, { get, set })
      }
    }
    return {
      ...options,
      setup: (props: Record<string, unknown>, context) => {
        // What it does not declare goes on to its root element.
        for (const key of Object.keys(context.attrs)) this.#add(name, camelize(key))
        watchReads(props)
        watchReads(getCurrentInstance()?.vnode.props ?? {})
        return options.setup?.(props, context)
      },
    }
  }
}
