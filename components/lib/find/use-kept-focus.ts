import { nextTick, type Ref, watch, type WatchSource } from 'vue'

const isVisible = (element: Element): boolean => element.getClientRects().length > 0

/** When a change hides the card that has the focus, gives it to the next card, or to `fallback`. */
export function useKeptFocus(
  changes: WatchSource[],
  grid: Ref<HTMLElement | undefined>,
  fallback: Ref<HTMLElement | undefined>,
): void {
  async function keep(): Promise<void> {
    const focused = document.activeElement
    const cells = [...(grid.value?.children ?? [])]
    const at = cells.findIndex((cell) => cell.contains(focused))
    if (!focused || at < 0) return
    await nextTick()
    if (isVisible(focused)) return
    const links = [...cells.slice(at), ...cells.slice(0, at).reverse()].flatMap(
      (cell) => cell.querySelector('a') ?? [],
    )
    const next = links.find(isVisible) ?? fallback.value
    next?.focus()
  }
  watch(changes, keep)
}
