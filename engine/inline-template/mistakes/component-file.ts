import type { ComponentOptions } from 'vue'
import type { Components } from '../app.js'
import { ROOT_COMPONENT } from '../page-data.js'
import { inFile, isOurs, ThemeError } from '../theme-error.js'

const files = new WeakMap<ComponentOptions, string>()

/** Records which file a component came from, for messages. */
export function fromFile(options: ComponentOptions, file: string): ComponentOptions {
  files.set(options, file)
  return options
}

/** `name` may also be the one that a component gives itself. */
export function fileOf(components: Components, name: string): string {
  const options = components[name] ?? Object.values(components).find((it) => it.name === name)
  return (options && files.get(options)) ?? `components/${name}.ts`
}

/** What a component threw, blamed on its file if the stack has no line of the user's. */
export function componentError(error: unknown, file: string): unknown {
  if (!(error instanceof Error) || error instanceof ThemeError) return error
  return new ThemeError(error.message, { stack: error.stack ?? '', line: 1, file })
}

const DATA_IS_OBJECT =
  'data must be a function, so that each use of the component has its own. Write data: () => ({ ... }).'

/** The component, and all that it takes options from, in the order in which Vue merges them. */
export const withMixins = (options: ComponentOptions): ComponentOptions[] => [
  ...[options.extends ?? [], options.mixins ?? []].flat().flatMap(withMixins),
  options,
]

const hasObjectData = (options: ComponentOptions): boolean =>
  withMixins(options).some(
    ({ data, components = {} }) =>
      (data && typeof data !== 'function') ||
      Object.values(components).some((local) => typeof Object(local).data === 'object'),
  )

/** For an error that passed Vue's handler by, as those do that come while it reads the options. */
export function startError(error: unknown, components: Components): unknown {
  const entries = Object.entries(components)
  const [faulty] = entries.find(([, options]) => hasObjectData(options)) ?? []
  if (faulty) return new ThemeError(DATA_IS_OBJECT, inFile(fileOf(components, faulty)))
  const own = entries.map(([name]) => fileOf(components, name)).filter((file) => !isOurs(file))
  // With several, the stack is all that can tell them apart.
  const [file = fileOf(components, ROOT_COMPONENT), other] = own
  return componentError(error, other ? 'components' : file)
}
