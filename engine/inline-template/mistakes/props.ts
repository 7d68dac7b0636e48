import { camelize, capitalize, hyphenate, toRawType } from '@vue/shared'
import type { ComponentOptions } from 'vue'
import { memoizeWeakly } from '../../common/memoize.js'
import type { Components } from '../app.js'
import { MOMENTS } from '../compiler/hydrate.js'
import type { ComponentUse, Content, Live } from '../markup.js'
import { ROOT_COMPONENT } from '../page-data.js'
import type { Reads } from '../prerender/reads.js'
import { ThemeError } from '../theme-error.js'
import { fileOf, withMixins } from './component-file.js'

// Vue checks props only in its development build, and only those of the components that it renders.

interface Prop {
  /** The names of its types. With none, it takes anything. */
  types: string[]
  isRequired: boolean
  validator: unknown
}

const KINDS: Record<string, string> = {
  String: 'text',
  Number: 'a number',
  Boolean: 'true or false',
  Array: 'a list',
  Object: 'an object',
}

function propOf(declared: unknown): Prop {
  const isShort = Array.isArray(declared) || typeof declared === 'function'
  const { type = [], required, validator } = isShort ? Object({ type: declared }) : Object(declared)
  const types = [type].flat().flatMap((it) => (typeof it === 'function' ? it.name : []))
  const takesNull = type === null || (Array.isArray(type) && type.includes(null))
  return {
    types: takesNull && types.length > 0 ? [...types, 'Null'] : types,
    isRequired: required === true,
    validator,
  }
}

/** Each prop as it is declared, by the component or by its mixins. */
export const declaredProps = (component: ComponentOptions): [string, unknown][] =>
  withMixins(component).flatMap(({ props }): [string, unknown][] =>
    Array.isArray(props) ? props.map((name) => [String(name), null]) : Object.entries(props ?? {}),
  )

const propsOf = memoizeWeakly(
  (component: ComponentOptions) =>
    new Map(declaredProps(component).map(([name, prop]) => [camelize(name), propOf(prop)])),
)

function isValid({ validator }: Prop, value: unknown): boolean {
  try {
    // One that takes a second argument compares props, which are not all known here.
    return typeof validator !== 'function' || validator.length > 1 || Boolean(validator(value))
  } catch {
    // Production never runs it, so it may need a browser.
    return true
  }
}

/** What is wrong with a value, as the end of a sentence about its prop. */
function faultOf(prop: Prop, name: string, value: unknown, isBound: boolean): string | undefined {
  const { types } = prop
  const kind = toRawType(value)
  if (types.includes('Boolean') && (value === '' || value === hyphenate(name))) return undefined
  if (
    types.length === 0 ||
    types.includes(kind) ||
    (kind === 'Array' && types.includes('Object'))
  ) {
    return isValid(prop, value)
      ? undefined
      : 'is given a value that its validator refuses. Change one of them.'
  }
  const wanted = types.flatMap((type) => (type === 'Null' ? [] : (KINDS[type] ?? `a ${type}`)))
  const start = `takes ${wanted.join(' or ')}, and is given ${KINDS[kind]}.`
  if (!types.some((type) => type in KINDS)) {
    return `${start} A hole passes only JSON, so change the prop's type, or pass one of the component's names.`
  }
  return isBound
    ? `${start} Change the value, or the prop's type.`
    : `${start} Put a colon before its name: :${name}="...".`
}

function* faultsOf(
  use: ComponentUse,
  { template, holes }: Live,
  options: ComponentOptions,
  isPassedOn: (key: string) => boolean,
  read: Reads,
): Generator<string> {
  const props = propsOf(options)
  const missing = new Set([...props].filter(([, it]) => it.isRequired).map(([key]) => key))
  for (const [key, { name, value, isBound }] of use.given) {
    const prop = props.get(key)
    if (!prop) {
      if (key === 'modelValue' && props.has('value')) {
        missing.delete('value')
        yield `In Vue 3, v-model gives ${use.tag} the prop modelValue. Rename its prop "value" to that, and emit "update:modelValue" in place of "input".`
      } else if (key === 'hydrate' && !MOMENTS.some((it) => value === JSON.stringify(it))) {
        yield 'hydrate takes "idle", "visible" or "interaction", written out with no hole.'
      }
      continue
    }
    const hole = typeof value === 'number' ? holes[value] : { json: value }
    const json = hole && 'json' in hole ? hole.json : undefined
    if (
      json !== 'null' ||
      use.isConditional ||
      prop.types.length === 0 ||
      prop.types.includes('Null')
    )
      missing.delete(key)
    if (json === undefined || json === 'null') continue
    // Otherwise only the value's type matters, which is always part of an outline's key.
    if (typeof value === 'number' && (prop.validator || prop.types.includes('Boolean'))) {
      read.add(template.id, String(value))
      read.add(hyphenate(use.tag), key)
    }
    const fault = faultOf(prop, name, JSON.parse(json), isBound)
    if (fault) yield `The prop "${name}" of ${use.tag} ${fault}`
  }
  for (const key of use.hasOthers ? [] : missing) {
    if (isPassedOn(key)) continue
    const name = hyphenate(key)
    yield use.given.has(key)
      ? `${use.tag} needs the prop "${name}", and its hole is null or undefined. Give it a value.`
      : `${use.tag} needs the prop "${name}". Add :${name}="..." to its tag, or give the prop a default.`
  }
}

/** Checks what each component's tag is given, whether or not a `v-if` shows it. */
export function checkProps(
  page: Content,
  components: Components,
  read: Reads,
  warn: (mistake: ThemeError) => void,
): void {
  const said = new Set<string>()
  /** `hostUses` are the tags of `host`. What it is given and does not declare goes on to its root. */
  function check(content: Content, host: string, hostUses: ComponentUse[]): void {
    if (typeof content === 'string') return
    if (Array.isArray(content)) return content.forEach((item) => check(item, host, hostUses))
    const { template, holes } = content
    const isPassedOn = (key: string): boolean =>
      hostUses.some((it) => it.hasOthers || it.given.has(key)) &&
      !propsOf(components[host] ?? {}).has(key)
    for (const use of template.uses) {
      const name = hyphenate(use.tag)
      const locals = components[host]?.components ?? {}
      const local = locals[use.tag] ?? locals[camelize(name)] ?? locals[capitalize(camelize(name))]
      const options: ComponentOptions | undefined = local ? Object(local) : components[name]
      for (const message of options ? faultsOf(use, content, options, isPassedOn, read) : []) {
        const { stack } = template.origin
        const key = stack + use.line + message
        const file = fileOf(components, local ? host : name)
        if (!said.has(key)) warn(new ThemeError(message, { stack, line: use.line, file }))
        said.add(key)
      }
    }
    for (const [at, hole] of holes.entries()) {
      const kind = template.holes[at]
      if (!('content' in hole)) continue
      const inner = kind?.kind === 'inline' && kind.component
      const uses = template.uses.filter(({ tag }) => hyphenate(tag) === inner)
      check(hole.content, inner || host, inner ? uses : hostUses)
    }
  }
  check(page, ROOT_COMPONENT, [])
}
