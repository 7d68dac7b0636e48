import { defineComponent, getCurrentInstance } from 'vue'
import { useClipboard } from './lib/clipboard.js'

const tidy = (text: string): string =>
  text
    .replace(/[^\S\n]+/g, ' ')
    .replace(/\n[\n ]*/g, '\n')
    .trim()

/** With the label of an amount that could not be scaled, which on the page is only drawn. */
function textOf(line: HTMLElement): string {
  const label = line.querySelector<HTMLElement>('.unscaled-amount')?.dataset.label
  return tidy(line.innerText) + (label ? ` (${label})` : '')
}

/** Copies the ingredients of the recipe around it, as the page shows them. */
export default defineComponent({
  props: { title: { type: String, required: true } },

  setup(props) {
    const instance = getCurrentInstance()
    const { copy, ...state } = useClipboard()

    function copyIngredients() {
      const body: Element = instance?.vnode.el?.closest('.recipe-body') ?? document.body
      const scale = body.querySelector('.recipe-scaler__note :not([hidden]) > b')?.textContent
      const lines = body.querySelectorAll<HTMLElement>(
        '.ingredients > :is(h2, h3, p), .ingredients > .tick-list > li',
      )
      const texts = [...lines].map((it) => (it.matches('li') ? '' : '\n') + textOf(it))
      return copy([props.title, ...(scale ? [tidy(scale)] : []), ...texts].join('\n'))
    }
    return { ...state, copyIngredients }
  },
})
