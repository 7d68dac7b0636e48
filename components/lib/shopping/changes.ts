import { type Ref, ref, shallowRef } from 'vue'
import type { Reader } from '../reader.js'

/** Values to store, by key. Null removes one. */
export type Changes = [key: string, value: unknown][]

interface Editing {
  /** What the latest change was, for the page to put into words. */
  outcome: Ref<string | null>
  /** The browser would not keep the latest change. */
  isUnsaved: Ref<boolean>
  /** What takes the latest change back, if it had an outcome. */
  undoing: Ref<Changes>
  change(changes: Changes, outcome?: string): void
  undo(): void
}

/** Changes what is stored key by key, so that another tab's changes to other keys stay. */
export function useChanges(reader: Reader): Editing {
  const outcome = ref<string | null>(null)
  const isUnsaved = ref(false)
  const undoing = shallowRef<Changes>([])

  function change(changes: Changes, result?: string) {
    outcome.value = result ?? null
    undoing.value = result ? changes.map(([key]) => [key, reader.stored.get(key) ?? null]) : []
    // A copy, since a site's own storage may not take Vue's proxies.
    const results = changes.map(([key, value]) =>
      reader.store(key, JSON.parse(JSON.stringify(value))),
    )
    isUnsaved.value = results.some((it: unknown) => it === false)
  }

  function undo() {
    change(undoing.value)
    outcome.value = 'undone'
  }

  return { outcome, isUnsaved, undoing, change, undo }
}
