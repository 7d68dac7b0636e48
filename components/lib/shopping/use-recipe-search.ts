import { computed, type Ref, ref, shallowRef } from 'vue'
import type { SearchIndex } from '../find/index-format.js'
import { fold, wordsOf } from '../find/words.js'

export interface Choice {
  title: string
  url: string
}

interface Search {
  query: Ref<string>
  choices: Readonly<Ref<Choice[]>>
  indexState: Ref<'loading' | 'loaded' | 'failed'>
  load(): Promise<void>
}

const SHOWN = 8

/** Finds recipes by the words of their titles. `known` come first, and need no connection. */
export function useRecipeSearch(indexUrl: string, known: () => Choice[]): Search {
  const query = ref('')
  const all = shallowRef<Choice[]>([])
  const indexState: Search['indexState'] = ref('loading')

  async function load() {
    if (indexState.value === 'loaded') return
    try {
      const response = await fetch(indexUrl, {
        cache: 'no-cache',
        signal: AbortSignal.timeout(20_000),
      })
      const index: SearchIndex = await response.json()
      all.value = index.recipes.map(([, title, url]) => ({ title, url }))
      indexState.value = 'loaded'
    } catch {
      indexState.value = 'failed'
    }
  }

  const titles = computed(() =>
    [...new Map([...known().reverse(), ...all.value].map((it) => [it.url, it])).values()].map(
      (it) => ({ ...it, folded: fold(it.title) }),
    ),
  )
  const choices = computed(() => {
    const words = wordsOf(query.value)
    const found = titles.value.filter(({ folded }) => words.every((it) => folded.includes(it)))
    // The shortest title is the nearest, so that "Rice" is not lost among the dishes that have it.
    if (words.length > 0) found.sort((a, b) => a.title.length - b.title.length)
    return found.slice(0, SHOWN)
  })

  return { query, choices, indexState, load }
}
