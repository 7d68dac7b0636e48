import { type ComputedRef, onMounted, type Ref, ref, shallowRef, watchEffect } from 'vue'
import type { Changes } from './changes.js'
import { FRAGMENT, packList, unpackList } from './link.js'
import { type List, LIST_PREFIX } from './list.js'

interface Sharing {
  /** The address that carries the list, or null while the list is too long for one. */
  link: Ref<string | null>
  /** A list that came by link, and waits for the reader to say what becomes of it. */
  received: Ref<List | null>
  accept(isReplacing: boolean): void
  dismiss(): void
}

export function useSharing(
  list: ComputedRef<List>,
  change: (changes: Changes, outcome: string) => void,
): Sharing {
  const link = ref<string | null>(null)
  const received = shallowRef<List | null>(null)

  function dismiss() {
    received.value = null
    history.replaceState(history.state, '', location.pathname + location.search)
  }

  function accept(isReplacing: boolean) {
    const changes = new Map<string, unknown>(
      isReplacing ? [...list.value.keys()].map((it) => [it, null]) : [],
    )
    for (const [key, entry] of received.value ?? []) {
      // A recipe that both have is there twice, unless it is at the same scale.
      const own = isReplacing ? undefined : list.value.get(key)
      if (!own || (own.factor === entry.factor && own.lines.length < entry.lines.length))
        changes.set(key, entry)
      else if (own.factor !== entry.factor)
        changes.set(key.replace(LIST_PREFIX, `${LIST_PREFIX}sent:`), entry)
    }
    change([...changes], 'received')
    dismiss()
  }

  async function receive() {
    if (!location.hash.startsWith(FRAGMENT)) return
    received.value = await unpackList(location.hash)
    if (!received.value) change([], 'damaged')
    else if (list.value.size === 0) accept(false)
  }

  onMounted(() => {
    void receive()
    addEventListener('hashchange', receive)
    // Safari shares and copies only during a tap, so the link is ready before one.
    watchEffect(async () => {
      const packed = list.value
      const fragment = await packList(packed)
      if (packed === list.value)
        link.value = fragment && location.origin + location.pathname + fragment
    })
  })

  return { link, received, accept, dismiss }
}
