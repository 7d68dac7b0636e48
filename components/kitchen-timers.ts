import { defineComponent, watchEffect } from 'vue'
import { useReader } from './lib/reader.js'
import { hit, onRecipeBody } from './lib/recipe-body.js'

let audio: AudioContext | undefined

/** Browsers allow sound only if this is called during a tap, so it cannot wait for an import. */
function unlockAudio(): AudioContext | undefined {
  if (window.AudioContext) void (audio ??= new AudioContext()).resume().catch(() => {})
  return audio
}

/** Makes a button of each `data-timer` in the recipe around it, and resumes the stored timers. */
export default defineComponent({
  setup() {
    const reader = useReader()
    onRecipeBody((body, own) => {
      const load = () =>
        import('./lib/timer-tray.js').then(
          ({ openTray }) => openTray(own, reader, unlockAudio),
          () => void own.querySelector('p')?.removeAttribute('hidden'),
        )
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
        add?.(time, own.dataset.recipe ?? '')
      }
      body.addEventListener('click', start)
      body.addEventListener('keydown', start)
      watchEffect(() => {
        if ([...reader.stored.keys()].some((key) => key.startsWith('timer:'))) void load()
      })
    })
  },
})
