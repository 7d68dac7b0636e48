import { type ElementNode, ElementTypes, type ExpressionNode, NodeTypes } from '@vue/compiler-dom'
import { attribute } from '../compiler/parse.js'
import { ROOT_COMPONENT } from '../page-data.js'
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

const STRINGS = /'[^']*'|"[^"]*"|`[^`]*`/g

export function expressionHabit(expression: ExpressionNode | undefined): string | undefined {
  const code = codeOf(expression).replace(STRINGS, '')
  if (!/(?<![\w$.])this\./.test(code) || /\bfunction\b/.test(code)) return undefined
  return 'Markup has no "this". Write the name alone: count in place of this.count.'
}

/** Whether a `v-if` reads a variable of the `v-for` beside it. */
function readsLoop(condition: string, { props }: ElementNode): boolean {
  const loop = props.find((it) => it.type === NodeTypes.DIRECTIVE && it.name === 'for')
  const variable = loop?.type === NodeTypes.DIRECTIVE && codeOf(loop.forParseResult?.value)
  return condition
    .replace(STRINGS, '')
    .split(/[^\w$.]+/)
    .some((it) => it.split('.')[0] === variable && it !== '')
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
    if (name === 'id' && value === ROOT_COMPONENT) {
      return `Parboil writes #${ROOT_COMPONENT} around every template. Remove this element, or its id.`
    }
    if (value.includes('<?php')) return PHP
    if (BOUND_ATTRIBUTES.has(name) && value.includes('{{') && value.includes('}}')) {
      return `{{ }} does not work in an attribute. Write :${name}="..." for Vue, or ${name}="\${...}" for a value of the build.`
    }
    return undefined
  }
  if (prop.name === 'if' && readsLoop(codeOf(prop.exp), element)) {
    return 'In Vue 3, v-if comes before a v-for on the same tag. Move v-for to a <template> around it.'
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
  return expressionHabit(prop.exp)
}
