import { camelize } from '@vue/shared'
import { type Component, type ComponentOptions, getCurrentInstance } from 'vue'
import type { Template } from '../markup.js'
import { declaredProps } from '../mistakes/props.js'

/** What prerenders have depended on: props by their component, and holes by their template's id. */
export class Reads {
  readonly #byOwner = new Map<string, Set<string>>()

  has(owner: string, name: string): boolean {
    const names = this.#byOwner.get(owner)
    return names !== undefined && (names.has(name) || names.has('*'))
  }

  add(owner: string, name: string): void {
    this.#byOwner.set(owner, (this.#byOwner.get(owner) ?? new Set<string>()).add(name))
  }

  /** The values of a template's holes, each of which is added when it is read. */
  watchHoles({ id }: Template, holes: unknown[]): unknown[] {
    return new Proxy(holes, {
      get: (_, at) => (this.add(id, String(at)), Reflect.get(holes, at)),
    })
  }

  /** The same component, which adds each prop that it reads. */
  watch<Found extends Component | string>(name: string, found: Found): Found | Component {
    if (typeof found !== 'object') {
      this.add(name, '*')
      return found
    }
    const options: ComponentOptions = Object(found)
    const watchReads = (props: Record<string, unknown>): void => {
      for (const [key, value] of Object.entries(props)) {
        const get = (): unknown => (this.add(name, camelize(key)), value)
        const set = (value: unknown): void =>
          void Object.defineProperty(props, key, { value, writable: true })
        Object.defineProperty(props, key, { get, set })
      }
    }
    /** A default is worked out before `setup`, and is given the other props. */
    const watchDefault = (prop: unknown): unknown => {
      const { type, default: make } = Object(prop)
      if (typeof make !== 'function' || type === Function) return prop
      const watched = (others: object): unknown => {
        const copy = { ...others }
        watchReads(copy)
        return make(copy)
      }
      return { ...Object(prop), default: watched }
    }
    return {
      ...options,
      props: Object.fromEntries(declaredProps(options).map(([key, it]) => [key, watchDefault(it)])),
      setup: (props: Record<string, unknown>, context) => {
        // What it does not declare goes on to its root element.
        for (const key of Object.keys(context.attrs)) this.add(name, camelize(key))
        watchReads(props)
        const own = getCurrentInstance()
        // The two stand-ins around a late component hold its props too, and have passed them on.
        const around = own?.parent?.parent?.props.parboilName ? [own.parent, own.parent.parent] : []
        for (const it of [own, ...around]) watchReads(it?.vnode.props ?? {})
        for (const it of around) watchReads(it.attrs)
        return options.setup?.(props, context)
      },
    }
  }
}
