import { type ComputedRef, onMounted, type Ref, ref, shallowRef, watchEffect } from 'vue'
import type { Changes } from './changes.js'
import { FRAGMENT, packList, unpackList } from './link.js'
import { editing, type List, receiving } from './list.js'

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
    const own: List = isReplacing ? new Map() : list.value
    const removed = isReplacing ? editing(list.value, () => []) : []
    change([...removed, ...receiving(own, received.value ?? new Map())], 'received')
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
