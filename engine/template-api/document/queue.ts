import { type Origin, ThemeError } from '../../inline-template/theme-error.js'

export interface Asset {
  handle: string
  /** Null for a handle that only stands for its dependencies. */
  url: string | null
  deps: readonly string[]
  inFooter: boolean
}

/** The scripts or the stylesheets of one page, by WordPress's rules. */
export class Queue {
  readonly #registered = new Map<string, Asset & { origin?: Origin }>()
  readonly #queued = new Map<string, Origin | undefined>()

  /** The first registration of a handle stands, but any can move it to the footer. */
  register(asset: Asset, origin?: Origin): void {
    const known = this.#registered.get(asset.handle)
    if (known) known.inFooter ||= asset.inFooter
    else this.#registered.set(asset.handle, { origin, ...asset })
    // A handle that was enqueued too early takes its place in the queue now.
    if (!known && this.#queued.delete(asset.handle)) this.enqueue(asset.handle)
  }

  deregister(handle: string): void {
    this.#registered.delete(handle)
    this.dequeue(handle)
  }

  enqueue(handle: string, origin?: Origin): void {
    if (!this.#queued.has(handle)) this.#queued.set(handle, origin)
  }

  dequeue(handle: string): void {
    this.#queued.delete(handle)
  }

  /** Addresses in order, each after its dependencies. Whatever the head needs is in the head. */
  resolve(): { head: string[]; footer: string[] } {
    const ordered = new Map<string, Asset>()
    const visit = (handle: string, chain: string[], inHead: boolean, origin?: Origin): void => {
      const asset = this.#registered.get(handle)
      if (!asset) {
        const need =
          chain.length > 0 ? `"${chain.at(-1)}" depends on "${handle}"` : `"${handle}" is enqueued`
        throw new ThemeError(
          `${need}, but nothing has that handle. Register it, or correct the name.`,
          origin,
        )
      }
      if (chain.includes(handle)) {
        const circle = [...chain, handle].join(' → ')
        throw new ThemeError(
          `These depend on each other: ${circle}. Remove one dependency.`,
          origin,
        )
      }
      const inFooter = asset.inFooter && !inHead && (ordered.get(handle)?.inFooter ?? true)
      for (const dep of asset.deps) visit(dep, [...chain, handle], !inFooter, asset.origin)
      ordered.set(handle, { ...asset, inFooter })
    }
    for (const [handle, origin] of this.#queued) visit(handle, [], false, origin)
    const urls = (inFooter: boolean): string[] =>
      [...ordered.values()].flatMap((it) => (it.url && it.inFooter === inFooter ? it.url : []))
    return { head: urls(false), footer: urls(true) }
  }
}
