import { type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { attribute } from '../compiler/parse.js'
import { codeOf } from './component-uses.js'

// Markup that WordPress or Vue 2 would take, and that goes wrong here without an error.

type Prop = ElementNode['props'][number]

const DOCUMENT_TAGS = new Set(['html', 'head', 'body'])
const WRITES_DOCUMENT =
  'Parboil writes <html>, <head> and <body> itself. Remove them, and use ' +
  "addToHead(html`...`) and the filter 'body_class'."
const PHP = 'PHP does not run here. Write ${...} in place of <?php ... ?>.'
/** Where `{{ }}` cannot be meant as text. */
const BOUND_ATTRIBUTES = new Set(['href', 'src', 'class', 'id', 'style', 'alt', 'title', 'value'])

/** Why markup does not parse, when its source shows more than the parser says. */
export function sourceHabit(source: string): string | undefined {
  if (/<\?(php|=)/.test(source)) return PHP
  return /<\/?(html|head|body)[\s>]/.test(source) ? WRITES_DOCUMENT : undefined
}

export function tagHabit({ tag }: ElementNode, parent?: ElementNode): string | undefined {
  return DOCUMENT_TAGS.has(tag) && parent?.tag !== 'html' ? WRITES_DOCUMENT : undefined
}

export function attributeHabit(
  prop: Prop,
  element: ElementNode,
  parent?: ElementNode,
): string | undefined {
  if (prop.type === NodeTypes.ATTRIBUTE) {
    const { name } = prop
    const value = prop.value?.content ?? ''
    const isInComponent = parent?.tagType === ElementTypes.COMPONENT
    if (
      name === 'slot-scope' ||
      (name === 'slot' && (isInComponent || element.tag === 'template'))
    ) {
      return `Vue 3 has no ${name} attribute. Write <template #name="props">.`
    }
    if (
      name === 'hydrate' &&
      element.tagType === ElementTypes.ELEMENT &&
      !attribute(element, 'is')
    ) {
      return 'hydrate belongs on a component. Add is="its-name" inline-template beside it, or remove it.'
    }
    if (value.includes('<?php')) return PHP
    if (BOUND_ATTRIBUTES.has(name) && value.includes('{{') && value.includes('}}')) {
      return `{{ }} does not work in an attribute. Write :${name}="..." for Vue, or ${name}="\${...}" for a value of the build.`
    }
    return undefined
  }
  const modifiers = prop.modifiers.map(({ content }) => content)
  if (prop.name === 'bind' && modifiers.includes('sync')) {
    return `Vue 3 has no .sync. Write v-model:${codeOf(prop.arg)}="...".`
  }
  if (
    prop.name === 'on' &&
    /^key/.test(codeOf(prop.arg)) &&
    modifiers.some((it) => /^\d\d+$/.test(it))
  ) {
    return `Vue 3 has no key codes. Name the key, as in @${codeOf(prop.arg)}.enter.`
  }
  return undefined
}
