import type { Node, ObjectExpression } from '@babel/types'
import { DATA_IS_OBJECT } from '../../inline-template/mistakes/component-file.js'
import {
  ancestorsOf,
  type Finding,
  isFunction,
  memberName,
  nameOf,
  returnedBy,
  type Source,
} from './source.js'

// Vue 3 passes these over, or fails on them only when a reader clicks.

const renamed = (name: string): string => `Rename it to ${name}.`

const OPTIONS = new Map([
  ['beforeDestroy', renamed('beforeUnmount')],
  ['destroyed', renamed('unmounted')],
  ['filters', 'Move them to methods, and write {{ name(value) }}.'],
  ['model', 'v-model gives the prop modelValue, and listens for "update:modelValue".'],
  ['el', 'Remove it, and write <div is="its-name" inline-template> in a part.'],
  ['propsData', 'Give the props on its tag.'],
  ['method', renamed('methods')],
  ['prop', renamed('props')],
  ['watchers', renamed('watch')],
  ['mount', renamed('mounted')],
  ['ready', renamed('mounted')],
])
const DIRECTIVE_HOOKS = new Map([
  ['bind', 'beforeMount'],
  ['inserted', 'mounted'],
  ['update', 'updated'],
  ['componentUpdated', 'updated'],
  ['unbind', 'unmounted'],
])
const EVENTS = 'Listen with @name="..." on the tag, or share state through $store.'
const MEMBERS = new Map([
  ['$set', 'Assign the value: this.items[key] = value.'],
  ['$delete', 'Write delete this.items[key].'],
  ['$on', EVENTS],
  ['$once', EVENTS],
  ['$off', EVENTS],
  ['$children', 'Put ref="name" on the tag, and use this.$refs.name.'],
  ['$listeners', 'They are in this.$attrs.'],
  ['$scopedSlots', 'Use this.$slots.'],
  ['$destroy', 'Remove the component with v-if.'],
])

export const RENDER_ARGUMENT =
  "Vue 3 passes no h to render(). Remove the parameter, and add import { h } from 'vue'."

export const removedMember = (name: string): string | undefined =>
  MEMBERS.has(name) ? `Vue 3 has no ${name}. ${MEMBERS.get(name)}` : undefined

type Entry = [name: string, value: Node]

function entriesOf(node: Node | undefined): Entry[] {
  if (node?.type !== 'ObjectExpression') return []
  return node.properties.flatMap((it): Entry[] =>
    it.type === 'SpreadElement' || it.computed
      ? []
      : [[nameOf(it.key) ?? '', 'value' in it ? it.value : it]],
  )
}

/** The options in `export default …`, also through `defineComponent`, `satisfies` or a name. */
function optionsIn(source: Source, node: Node | null | undefined): ObjectExpression | undefined {
  if (node?.type === 'ObjectExpression') return node
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression')
    return optionsIn(source, node.expression)
  if (node?.type === 'CallExpression' && nameOf(node.callee) === 'defineComponent')
    return optionsIn(source, node.arguments[0])
  if (node?.type !== 'Identifier') return undefined
  const found = source.nodes
    .filter((it) => it.type === 'VariableDeclarator')
    .find((it) => nameOf(it.id) === node.name)
  return found?.init?.type === 'Identifier' ? undefined : optionsIn(source, found?.init)
}

function* optionFaults(source: Source, [name, value]: Entry): Generator<Finding> {
  const fix = OPTIONS.get(name)
  // A component may read an option of its own.
  if (fix && !source.text.includes(`$options.${name}`))
    yield [value, `Vue 3 has no option "${name}". ${fix}`]
  if (name === 'data' && value.type === 'ObjectExpression') yield [value, DATA_IS_OBJECT]
  if (name === 'data' && isFunction(value) && returnedBy(source, value).length === 0) {
    yield [value, 'data returns nothing. Write data: () => ({ ... }), with ( ) around the braces.']
  }
  if (
    name === 'render' &&
    isFunction(value) &&
    /^(h|createElement)$/.test(nameOf(value.params[0]) ?? '')
  ) {
    yield [value, RENDER_ARGUMENT]
  }
  if (name === 'setup' && isFunction(value) && value.async) {
    yield [value, 'setup cannot be async. Remove "async", and load what it needs in onMounted().']
  }
  if (/^(methods|computed|watch|props)$/.test(name) && isFunction(value)) {
    yield [value, `${name} must be an object, and not a function. Write ${name}: { ... }.`]
  }
  for (const [key, inner] of entriesOf(value)) {
    if (name === 'props' && /^(String|Numeric|Boolean)Literal$/.test(inner.type)) {
      yield [
        inner,
        `The prop "${key}" needs a type in place of this value. Write it like ${key}: { type: Number, default: 1 }.`,
      ]
    }
    if (name === 'components')
      yield* entriesOf(inner).flatMap((entry) => [...optionFaults(source, entry)])
    for (const [hook, fn] of name === 'directives' ? entriesOf(inner) : []) {
      const now = DIRECTIVE_HOOKS.get(hook)
      if (now) yield [fn, `A directive has no hook "${hook}" in Vue 3. ${renamed(now)}`]
    }
  }
}

/** `this`, `this.$root` or `this.$parent`. */
const isComponent = (node: Node): boolean =>
  node.type === 'ThisExpression' ||
  (node.type === 'MemberExpression' && /^\$(root|parent)$/.test(memberName(node) ?? ''))

function propNames(options: ObjectExpression): string[] {
  const [, props] = entriesOf(options).find(([name]) => name === 'props') ?? []
  if (props?.type === 'ArrayExpression') return props.elements.flatMap((it) => nameOf(it) ?? [])
  return entriesOf(props).map(([name]) => name)
}

/** Whether one of the exported component's own functions sets this member. */
function isAssigned(source: Source, node: Node): boolean {
  const [parent, ...around] = ancestorsOf(source, node)
  const isSet =
    parent?.type === 'UpdateExpression' ||
    (parent?.type === 'AssignmentExpression' && parent.left === node)
  const owners = around.filter((it) => isFunction(it) && it.type !== 'ArrowFunctionExpression')
  const isLocal = around.some(
    (it) => it.type === 'ObjectProperty' && nameOf(it.key) === 'components',
  )
  return (
    isSet &&
    owners.length === 1 &&
    !isLocal &&
    around.some((it) => it.type === 'ExportDefaultDeclaration')
  )
}

const NO_THIS =
  'An arrow function has no "this". Write it as a method: name() { ... } in place of name: () => ...'

export function* vue2Options(source: Source): Generator<Finding> {
  const exported = source.nodes.find((node) => node.type === 'ExportDefaultDeclaration')
  const options = optionsIn(source, exported?.declaration)
  if (!options) return
  for (const entry of entriesOf(options)) yield* optionFaults(source, entry)
  const props = propNames(options)
  for (const node of source.nodes) {
    if (node.type === 'ThisExpression') {
      const around = ancestorsOf(source, node)
      const hasThis = around.some(
        (it) =>
          it.type === 'ClassBody' || (isFunction(it) && it.type !== 'ArrowFunctionExpression'),
      )
      if (!hasThis && around.includes(options)) yield [node, NO_THIS]
    } else if (node.type === 'MemberExpression' && isComponent(node.object)) {
      const name = memberName(node) ?? ''
      const removed = removedMember(name)
      if (removed) yield [node, removed]
      if (
        props.includes(name) &&
        node.object.type === 'ThisExpression' &&
        isAssigned(source, node)
      ) {
        yield [
          node,
          `A component cannot change its prop "${name}". Copy it into data, or emit an event.`,
        ]
      }
    }
  }
}
