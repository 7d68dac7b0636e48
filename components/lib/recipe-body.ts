import { getCurrentInstance, onMounted } from 'vue'

/** After mounting, calls back with the `.recipe-body` around the component, and its own element. */
export function onRecipeBody(start: (body: HTMLElement, own: HTMLElement) => void): void {
  const instance = getCurrentInstance()
  onMounted(() => {
    const own = instance?.vnode.el
    if (own instanceof HTMLElement) start(own.closest('.recipe-body') ?? own, own)
  })
}

/** The element of a kind at or around an event's target. */
export const hit = ({ target }: Event, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest(selector) : null
