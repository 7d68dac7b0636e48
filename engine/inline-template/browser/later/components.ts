import { type Component, defineAsyncComponent } from 'vue'
import { type Components, registryOf } from '../../app.js'
import { LATE_COMPONENT } from '../../page-data.js'
import { registered, type Registry } from '../../registered.js'
import { loadIdle, nextTask, type PageCode, type PageRest } from '../start.js'
import { lateComponent } from './late.js'

/** Stand-ins for the components with `hydrate`, and for `names`, which the page may choose. */
export function laterComponents(names: string[], code: Omit<PageCode, 'components'>): Registry {
  const loading: Record<string, Promise<Components> | undefined> = {}
  let rest: PageRest
  async function load(name: string, registry: Registry = {}): Promise<Component> {
    // It is needed next, and need not wait for `rest` to arrive.
    loadIdle()
    rest = (await code.rest()).default
    rest.templates.forEach((template, at) => (code.templates[at] ??= template))
    const components = await (loading[name] ??= rest.load(name))
    // Cards that wait for the same code would otherwise hydrate in one long task.
    await nextTask()
    return registered(Object.assign(registry, registryOf({ components })), name)
  }
  const named = names.map((name) => [name, defineAsyncComponent(() => load(name))])
  const late = lateComponent(load, (...args) => rest.takeOver(...args))
  return { ...Object.fromEntries(named), [LATE_COMPONENT]: late }
}
