import { nextTick, type Ref, ref } from 'vue'

interface Copying {
  isCopied: Ref<boolean>
  /** What the browser would not copy, for the reader to copy by hand. */
  refused: Ref<string>
  copy(text: string): Promise<void>
}

const SHOWN_FOR = 4000

export function useClipboard(): Copying {
  const [isCopied, refused] = [ref(false), ref('')]
  let timeout: number | undefined

  async function copy(text: string) {
    clearTimeout(timeout)
    isCopied.value = false
    refused.value = ''
    try {
      await navigator.clipboard.writeText(text)
      isCopied.value = true
      timeout = window.setTimeout(() => (isCopied.value = false), SHOWN_FOR)
    } catch {
      // The same result twice is announced twice.
      await nextTick()
      refused.value = text
    }
  }
  return { isCopied, refused, copy }
}
