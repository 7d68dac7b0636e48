import { looseEqual } from '@vue/shared'
import {
  type Component,
  defineAsyncComponent,
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  onUnmounted,
  ref,
  shallowRef,
  type VNode,
  withMemo,
} from 'vue'
import type { Registry } from '../../registered.js'
import type { TakeOver } from './catch-up.js'
import { holdEvents } from './hold-events.js'
import { whenIdle, whenVisible } from './moments.js'

/** Gets a component's code, and that of the components in its markup. */
export type Load = (name: string, registry: Registry) => Promise<Component>

/** The elements of a prerendered node that is not yet hydrated. A fragment has an end as well. */
function elementsOf({ el, anchor }: VNode): Element[] {
  const nodes = [el]
  while (anchor && nodes.at(-1) !== anchor) nodes.push(nodes.at(-1)?.nextSibling)
  return nodes.filter((it) => it instanceof Element)
}

/** As by a `v-show` of its own, which only its code can undo. */
const isHidden = (element: Element): boolean =>
  element instanceof HTMLElement && element.style.display === 'none'

const differ = (a: Record<string, unknown>, b: Record<string, unknown>): boolean =>
  Object.keys({ ...a, ...b }).some(
    (key) => typeof a[key] !== 'function' && !looseEqual(a[key], b[key]),
  )

/**
 * Stands for an element with `hydrate`. Vue's async component hydrates when its loader resolves, so
 * the loader waits. Vue's own `hydrate` option would fetch the code at once. A prerender needs no `takeOver`.
 */
export const lateComponent = (load: Load, takeOver?: TakeOver): Component =>
  defineComponent({
    inheritAttrs: false,
    props: { parboilName: { type: String, required: true }, parboilWhen: String },

    setup(props, { attrs, slots, expose }) {
      const instance = getCurrentInstance()
      if (!instance) return undefined
      const isWaiting = ref(Boolean(instance.vnode.el))
      const inner = shallowRef<object>()
      expose(
        new Proxy(
          {},
          {
            get: (_, key) => Reflect.get(inner.value ?? {}, key),
            has: (_, key) => key in (inner.value ?? {}),
          },
        ),
      )

      let wake = (): void => {}
      const woken = isWaiting.value && new Promise<void>((resolve) => (wake = resolve))
      let passOn = async (): Promise<void> => {}
      let elements: Element[] = []

      const Inner = defineAsyncComponent({
        async loader() {
          await woken
          return load(props.parboilName, instance.appContext.components).catch((error: unknown) => {
            // The markup then does what it does without a script.
            for (const element of elements) element.setAttribute('data-unloaded', '')
            void passOn()
            throw error
          })
        },
        hydrate(hydrate) {
          takeOver?.(elements, hydrate, instance.subTree)
          isWaiting.value = false
          // Vue ignores an event that is no younger than its listener.
          setTimeout(passOn, 2)
        },
      })

      onMounted(() => {
        const placeholder = instance.subTree.component?.subTree
        if (!isWaiting.value || !placeholder) return
        elements = elementsOf(placeholder)
        passOn = holdEvents(elements, wake)
        // What shows nothing can be neither seen nor used.
        const when = elements.some((it) => !isHidden(it)) ? props.parboilWhen : 'idle'
        if (when === 'idle') whenIdle(wake)
        if (when === 'visible') onUnmounted(whenVisible(elements, wake), instance)
      })

      // An update would make Vue drop the prerender, so new props wait, and hurry the code along.
      const first = { ...attrs }
      const cache: VNode[] = []
      const render = (): VNode => h(Inner, { ...attrs, ref: inner }, slots)
      return () => {
        if (!isWaiting.value) return render()
        if (differ(first, attrs)) wake()
        return withMemo([], render, cache, 0)
      }
    },
  })
