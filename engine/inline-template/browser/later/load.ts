import type { Components } from '../../app.js'
import { loadIdle, ownComponents } from '../start.js'

/** By the name of a component. Files are named from the folder of this script. */
interface Table {
  /** What it imports, and then its own. */
  files: Record<string, string[]>
  /** Its stylesheet, if the page lacks it. */
  styles: Record<string, string>
  /** Itself and those in its inline templates, if it hydrates late. */
  groups: Record<string, string[]>
}

/** Adds a component's stylesheet before the others, where the page's own would have had it. */
function addStyle({ href }: URL): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
  document.head.insertBefore(link, document.head.querySelector('link[rel=stylesheet]'))
  return new Promise((resolve) => (link.onload = link.onerror = resolve))
}

/** Asks for all the files at once, so that none waits for another to name it. */
export async function loadComponents(table: Table, name: string): Promise<Components> {
  const { files, styles, groups } = table
  const style = styles[name]
  const styled = style && addStyle(new URL(style, import.meta.url))
  const components: Components = {}
  async function load(name: string): Promise<void> {
    await loadIdle()
    const own = ownComponents.get(name)
    const modules = own ? [] : await Promise.all(files[name]?.map((file) => import(file)) ?? [])
    const component = own ?? modules.at(-1)?.default
    if (component) components[name] = component
  }
  await Promise.all([styled, ...(groups[name] ?? [name]).map(load)])
  return components
}
