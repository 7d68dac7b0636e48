export type Callback = (...args: never[]) => unknown

interface Hooked {
  callback: Callback
  priority: number
}

/** Callbacks by hook name. Lists are replaced, never changed, since one may be running. */
export class HookTable {
  readonly #lists = new Map<string, Hooked[]>()

  add(name: string, callback: Callback, priority: number): void {
    const list = this.#lists.get(name) ?? []
    if (list.some((it) => it.callback === callback && it.priority === priority)) return
    this.#lists.set(
      name,
      [...list, { callback, priority }].sort((a, b) => a.priority - b.priority),
    )
  }

  remove(name: string, callback: Callback, priority: number): boolean {
    const list = this.#lists.get(name) ?? []
    const kept = list.filter((it) => it.callback !== callback || it.priority !== priority)
    this.#lists.set(name, kept)
    return kept.length < list.length
  }

  /** As in WordPress, a change made during a run counts from the next priority on. */
  *callbacks(name: string): Generator<Callback> {
    let done = -Infinity
    for (;;) {
      const list = this.#lists.get(name) ?? []
      const next = list.find((it) => it.priority > done)
      if (!next) return
      done = next.priority
      for (const it of list) if (it.priority === next.priority) yield it.callback
    }
  }
}
