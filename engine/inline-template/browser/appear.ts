import { type App, isVNode, queuePostFlushCb } from 'vue'

function enter(node: unknown): void {
  if (!isVNode(node)) return
  const { component, children, transition, el } = node
  if (component) return enter(component.subTree)
  // `v-show` runs its own transition. Without `appear`, these hooks do nothing before mounting.
  if (transition && !transition.persisted && el instanceof Element) {
    transition.beforeEnter(el)
    transition.enter(el)
  }
  if (Array.isArray(children)) children.forEach(enter)
}

/**
 * Plays each `<Transition appear>` between hydrating and mounting. Vue's own way hides the element
 * in a `<template>`, which would leave a page without JavaScript incomplete.
 */
export default function playAppearTransitions(app: App): void {
  app.mixin({
    beforeMount() {
      if (this === this.$root) queuePostFlushCb(() => enter(this.$.subTree))
    },
  })
}
