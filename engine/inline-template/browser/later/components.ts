import { type Component, defineAsyncComponent } from 'vue'
import type { Components, registryOf } from '../../app.js'
import { LATE_COMPONENT } from '../../page-data.js'
import { registered, type Registry } from '../../registered.js'
import { lateComponent } from './late.js'

/** Adds a component's stylesheet before the others, where the page's own would have had it. */
export function addStyle({ href }: URL): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
  document.head.insertBefore(link, document.head.querySelector('link[rel=stylesheet]'))
  return new Promise((resolve) => (link.onload = link.onerror = resolve))
}

/** The components whose code a page gets only when it needs it. */
export function laterComponents(
  loaders: Record<string, () => Promise<Components>>,
  register: typeof registryOf,
): Registry {
  const loading: Record<string, Promise<Components> | undefined> = {}
  async function load(name: string, registry: Registry = {}): Promise<Component> {
    const components = await (loading[name] ??= loaders[name]?.())
    return registered(Object.assign(registry, register({ components: components ?? {} })), name)
  }
  const named = Object.keys(loaders).map((name) => [name, defineAsyncComponent(() => load(name))])
  return { ...Object.fromEntries(named), [LATE_COMPONENT]: lateComponent(load) }
}
