import { computed, defineComponent, nextTick, type PropType, watch } from 'vue'
import { useReader } from './lib/reader.js'
import { hit, onRecipeBody } from './lib/recipe-body.js'
import { storedFor } from './lib/stored.js'

const PREFIX = 'ticks:'
const INTERACTIVE = 'a,button,input,label,summary,video,audio,[data-timer]'

/** Keeps the checkboxes that have `data-tick` in the recipe around it. */
export default defineComponent({
  props: {
    /** The recipe's id, and then those that it had before. */
    ids: { type: Array as PropType<string[]>, required: true },
  },

  setup(props) {
    const reader = useReader()
    const ticks = computed(
      () => storedFor(reader, PREFIX, () => props.ids).find(Array.isArray) ?? [],
    )
    const save = (lines: unknown[]) =>
      props.ids.forEach((id, at) => reader.store(PREFIX + id, !at && lines.length ? lines : null))

    onRecipeBody((body) => {
      const boxes = () => [...body.querySelectorAll<HTMLInputElement>('[data-tick]')]
      const set = ({ checked, dataset: { tick } }: HTMLInputElement) =>
        save(ticks.value.filter((it) => it !== tick).concat(checked ? tick : []))
      const show = () => {
        for (const box of boxes()) box.checked = ticks.value.includes(box.dataset.tick)
      }
      // What was ticked before the script came joins what is stored, which is read by then.
      const early = boxes().filter((box) => box.checked)
      void nextTick(() => {
        for (const box of early) set(Object.assign(box, { checked: true }))
        show()
      })
      watch(ticks, show)

      body.addEventListener('click', (event) => {
        const box = hit(event, '.tick-list>li')?.querySelector('input')
        if (box && event.target === box) set(box)
        else if (!hit(event, INTERACTIVE) && !String(getSelection())) box?.click()
      })
    })

    return { save }
  },
})
