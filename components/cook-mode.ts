import { defineComponent } from 'vue'
import { lazy, preload } from './lib/lazy.js'
import { useReader } from './lib/reader.js'
import { hit, onRecipeBody } from './lib/recipe-body.js'

const loadView = lazy(() => import('./lib/cook-view.js'))

/** Its button shows the recipe around it in its dialog, a step at a time. */
export default defineComponent({
  setup() {
    const reader = useReader()
    onRecipeBody((body, own) => {
      preload(loadView)
      own.addEventListener('click', async (event) => {
        const button = hit(event, '[data-cook=open]')
        if (!button) return
        const view = await loadView()
        own.querySelector('[role=alert]')?.toggleAttribute('hidden', !!view)
        view?.openCookView(body, own, button, reader)
      })
    })
  },
})
