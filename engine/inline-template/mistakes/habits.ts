import { type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { attribute } from '../compiler/parse.js'
import { codeOf } from './component-uses.js'

/** Why markup does not parse, when it is WordPress's. */
export function sourceHabit(source: string): string | undefined {
  if (/<\?(php|=)/.test(source))
    return 'PHP does not run here. Write ${...} in place of <?php ... ?>.'
  if (!/<\/?(html|head|body)[\s>]/.test(source)) return undefined
  return (
    'Parboil writes <html>, <head> and <body> itself. Remove them, and use ' +
    "addToHead(html`...`) and the filter 'body_class'."
  )
}

/** What to write in place of an attribute that does nothing, and gives no error. */
export function attributeHabit(
  prop: ElementNode['props'][number],
  element: ElementNode,
): string | undefined {
  if (prop.type === NodeTypes.DIRECTIVE) {
    const isSync = prop.name === 'bind' && prop.modifiers.some((it) => it.content === 'sync')
    return isSync ? `Vue 3 has no .sync. Write v-model:${codeOf(prop.arg)}="...".` : undefined
  }
  const isComponent = element.tagType === ElementTypes.COMPONENT || attribute(element, 'is')
  return prop.name === 'hydrate' && !isComponent
    ? 'hydrate belongs on a component. Add is="its-name" inline-template beside it, or remove it.'
    : undefined
}
