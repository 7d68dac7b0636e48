import { nextTick, onMounted, onUnmounted, type Ref, watch } from 'vue'
import type { Reader } from '../reader.js'
import { type Criteria, positive, readCriteria, withQuery } from './criteria.js'

export const BATCH = 12

/** What is typed changes with every key, and a run of such changes is one entry in the history. */
const TYPED = ['s', 'rating']

/**
 * Keeps the criteria, the minimum rating and the number of results in step with the address and the
 * history. Returns a function that ends the present run of typing.
 */
export function useAddress(
  criteria: Criteria,
  reader: Reader,
  limit: Ref<number>,
  maxRating = Infinity,
): () => void {
  const current = (): Record<string, unknown> => ({
    ...criteria,
    tag: [...criteria.tag],
    rating: positive(reader.minimumRating),
  })
  let known: Record<string, unknown> | undefined
  let search = ''
  let typing = ''

  // A stored minimum is not in the address, so the entry itself remembers it for Back.
  function write(method: 'pushState' | 'replaceState', address = location.href): void {
    known = current()
    const isLinked = known.rating === reader.linkedMinimum
    history[method]({ rating: known.rating, isLinked, limit: limit.value }, '', address)
    search = location.search
  }

  function read(fallbackRating: unknown): void {
    const query = new URLSearchParams(location.search)
    Object.assign(criteria, readCriteria(query))
    const rating = Math.min(Math.ceil(positive(query.get('rating') ?? fallbackRating)), maxRating)
    reader.linkedMinimum = (history.state?.isLinked ?? query.has('rating')) ? rating : undefined
    if (rating !== positive(reader.minimumRating)) reader.minimumRating = rating
    limit.value = positive(history.state?.limit) || BATCH
    typing = ''
    write('replaceState')
  }

  function onPopState(): void {
    const isJumpWithinPage = !history.state && location.search === search
    if (isJumpWithinPage) write('replaceState')
    else read(history.state?.rating)
  }

  watch(current, (now) => {
    const changed = Object.keys(now)
      .filter((name) => String(now[name]) !== String(known?.[name]))
      .join()
    if (!known || !changed) return
    limit.value = BATCH
    // Without the focus, it was another tab that changed the minimum.
    const isSameStep = changed === typing || !document.hasFocus()
    write(isSameStep ? 'replaceState' : 'pushState', withQuery(location.href, now))
    typing = TYPED.includes(changed) ? changed : ''
  })
  watch(limit, () => write('replaceState'))

  onMounted(async () => {
    addEventListener('popstate', onPopState)
    // The root mounts last and applies the stored minimum, which the address outranks.
    await nextTick()
    read(reader.minimumRating)
  })
  onUnmounted(() => removeEventListener('popstate', onPopState))

  return () => void (typing = '')
}
