export type Callback = (...args: never[]) => unknown

export interface Hooked {
  callback: Callback
  priority: number
  /** The name that it was added under. */
  name: string
  /** Its stack shows where it was added. */
  added: Error
}

const WORDPRESS_NAMES = new Map([
  ['wp_enqueue_scripts', 'enqueue_scripts'],
  ['wp_head', 'head'],
  ['wp_body_open', 'header'],
  ['wp_footer', 'footer'],
])

/** Parboil's name for a hook, given either that or WordPress's. */
const ownName = (name: string): string => WORDPRESS_NAMES.get(name) ?? name

/** Callbacks by hook name. Lists are replaced, never changed, since one may be running. */
export class HookTable {
  readonly #lists = new Map<string, Hooked[]>()
  /** The hooks that the theme has run itself, with `doAction`. */
  readonly ranByTheme = new Set<string>()

  add(name: string, callback: Callback, priority: number): void {
    const list = this.#lists.get(ownName(name)) ?? []
    if (list.some((it) => it.callback === callback && it.priority === priority)) return
    this.#lists.set(
      ownName(name),
      [...list, { callback, priority, name, added: new Error() }].sort(
        (a, b) => a.priority - b.priority,
      ),
    )
  }

  remove(name: string, callback: Callback, priority: number): boolean {
    const list = this.#lists.get(ownName(name)) ?? []
    const kept = list.filter((it) => it.callback !== callback || it.priority !== priority)
    this.#lists.set(ownName(name), kept)
    return kept.length < list.length
  }

  *callbacks(name: string): Generator<Callback> {
    for (const { callback } of this.hooked(name)) yield callback
  }

  /**
   * As in WordPress, a change made during a run counts from the next priority on. WordPress's name
   * for a hook gives only what was added under it, since a theme may use it as a hook of its own.
   */
  *hooked(name: string): Generator<Hooked> {
    let done = -Infinity
    for (;;) {
      const list = this.#lists.get(ownName(name)) ?? []
      const next = list.find((it) => it.priority > done)
      if (!next) return
      done = next.priority
      for (const it of list) {
        if (it.priority === done && (name === it.name || name === ownName(name))) yield it
      }
    }
  }
}
