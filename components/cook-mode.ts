import { defineComponent } from 'vue'
import { hit, onRecipeBody } from './lib/recipe-body.js'

/** Its button shows the recipe around it in its dialog, a step at a time. */
export default defineComponent({
  setup() {
    onRecipeBody((body, own) =>
      own.addEventListener('click', async (event) => {
        const button = hit(event, '[data-cook=open]')
        if (!button) return
        const view = await import('./lib/cook-view.js').catch(() => undefined)
        own.querySelector('[role=alert]')?.toggleAttribute('hidden', !!view)
        view?.openCookView(body, own, button)
      }),
    )
  },
})
