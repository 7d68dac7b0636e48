import { defineComponent, watchEffect } from 'vue'
import { unlockAudio } from './lib/audio.js'
import { lazy, preload } from './lib/lazy.js'
import { useReader } from './lib/reader.js'
import { hit, onRecipeBody } from './lib/recipe-body.js'

const loadTray = lazy(() => import('./lib/timer-tray.js'))

/** Makes a button of each `data-timer` in the recipe around it, and resumes the stored timers. */
export default defineComponent({
  setup() {
    const reader = useReader()
    onRecipeBody((body, own) => {
      async function load() {
        const tray = await loadTray()
        own.querySelector('p')?.toggleAttribute('hidden', !!tray)
        return tray?.openTray(own, reader, unlockAudio)
      }
      const isRunning = () => [...reader.stored.keys()].some((key) => key.startsWith('timer:'))
      preload(() => (isRunning() ? load() : loadTray()))
      // A <button> cannot wrap with its sentence, so putting one in would move the words.
      for (const time of body.querySelectorAll<HTMLElement>('[data-timer]')) {
        time.setAttribute('role', 'button')
        time.tabIndex = 0
        time.title = own.dataset.hint ?? ''
      }
      async function start(event: MouseEvent | KeyboardEvent) {
        const time = hit(event, '[data-timer]')
        if (!time || ('key' in event && event.key !== 'Enter' && event.key !== ' ')) return
        event.preventDefault()
        unlockAudio()
        const add = await load()
        add?.(time, own.dataset.recipe ?? '', own.dataset.url)
      }
      body.addEventListener('click', start)
      body.addEventListener('keydown', start)
      watchEffect(() => isRunning() && load())
    })
  },
})
