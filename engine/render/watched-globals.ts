import { LRUCache } from 'lru-cache'
import { recorder } from '../template-api/dependencies.js'

const callDate = (date: Date, method: string, args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(Date.prototype, method), date, args)

/** What cannot be read again counts as changed. */
const recordUnknown = recorder('unknown', () => Math.random())
const recordVariable = recorder('env', (_, name: string) => process.env[name])
const recordClock = recorder(
  'clock',
  (_, method: string, args: unknown[], seen: unknown) =>
    callDate(new Date(), method, args) === seen || Math.random(),
)

/** Globals through which anything at all may come. */
const OPEN_ENDED = ['crypto', 'performance', 'fetch', 'navigator', 'Temporal']
const DATE_METHODS = Object.getOwnPropertyNames(Date.prototype).filter((it) => it !== 'constructor')

export const WATCHED_NAMES = [
  'require',
  'process',
  'Date',
  'Math',
  'Intl',
  'globalThis',
  'global',
  ...OPEN_ENDED,
]

/** These undo what a theme has done to the globals and the environment, before its next page. */
const undo: (() => void)[] = []

function undoLater(target: object, name: string | symbol): void {
  const [had, value] = [name in target, Reflect.get(target, name)]
  undo.push(() => (had ? Reflect.set(target, name, value) : Reflect.deleteProperty(target, name)))
}

/** The object, with some of its properties replaced. `onOther` hears of any other being read. */
function overlay<T extends object>(target: T, own: object, onOther?: () => void): T {
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(own, key)) return Reflect.get(own, key)
      onOther?.()
      return Reflect.get(target, key)
    },
  })
}

/** The object or function, which calls `onUse` at each use. */
function watchedUse(real: object | undefined, onUse: () => void): object | undefined {
  return (
    real &&
    new Proxy(real, {
      get(_, key) {
        onUse()
        const value = Reflect.get(real, key)
        return typeof value === 'function' ? value.bind(real) : value
      },
      apply: (...args) => (onUse(), Reflect.apply(Reflect.apply, undefined, args)),
    })
  )
}

/** `new Date().getFullYear()` depends on the year alone, so each method records what it gave. */
function watchedDate(dependencies: Set<string>): DateConstructor {
  function now(): number {
    recordUnknown(dependencies)
    return Date.now()
  }
  function watch(date: Date): Date {
    for (const method of DATE_METHODS) {
      const value = (...args: unknown[]): unknown => {
        const seen = callDate(date, method, args)
        recordClock(dependencies, method, args, seen)
        return seen
      }
      Object.defineProperty(date, method, { value, writable: true, configurable: true })
    }
    return date
  }
  return new Proxy(overlay(Date, { now }), {
    apply: () => String(new Date(now())),
    construct(_, args, kind) {
      // Copying a date calls none of its methods.
      if (args[0] instanceof Date) args[0].getTime()
      const date = Reflect.construct(Date, args, kind)
      return args.length > 0 ? date : watch(date)
    },
  })
}

const numberFormats = new LRUCache<string, Intl.NumberFormat>({ max: 100 })

/** A number format never changes and is slow to make, so pages share those with plain arguments. */
const NumberFormat: typeof Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
  construct(real, args, kind) {
    const isPlain = (it: unknown): boolean => Object(it) !== it || Object(it).constructor === Object
    if (kind !== NumberFormat || !args.flat().every(isPlain))
      return Reflect.construct(real, args, kind)
    const key = JSON.stringify(args)
    const format = numberFormats.get(key) ?? new real(...args)
    numberFormats.set(key, format)
    return format
  },
})

/** A date format that is given no date reads the clock. */
function watchedIntl(clock: DateConstructor): typeof Intl {
  function watch(...args: ConstructorParameters<typeof Intl.DateTimeFormat>): Intl.DateTimeFormat {
    const real = new Intl.DateTimeFormat(...args)
    const [format, toParts] = [real.format, real.formatToParts.bind(real)]
    return Object.defineProperties(real, {
      format: { value: (date = clock.now()) => format(date) },
      formatToParts: { value: (date = clock.now()) => toParts(date) },
    })
  }
  const DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
    apply: (_, __, args) => watch(...args),
    construct: (_, args) => watch(...args),
  })
  return overlay(Intl, { DateTimeFormat, NumberFormat })
}

function watchedEnv(dependencies: Set<string>): NodeJS.ProcessEnv {
  const record = (name: string | symbol) => recordVariable(dependencies, String(name))
  return new Proxy(process.env, {
    get: (env, name) => (record(name), Reflect.get(env, name)),
    has: (env, name) => (record(name), name in env),
    getOwnPropertyDescriptor: (env, name) => (
      record(name),
      Object.getOwnPropertyDescriptor(env, name)
    ),
    ownKeys: (env) => (recordUnknown(dependencies), Reflect.ownKeys(env)),
    set: (env, name, value) => (undoLater(env, name), Reflect.set(env, name, value)),
  })
}

/** What a theme sees of the world while it makes one page. Each read goes into `dependencies`. */
export function watchedGlobals(
  dependencies: Set<string>,
  require: (name: string) => unknown,
): Record<string, unknown> {
  while (undo.length > 0) undo.pop()?.()
  const unknown = (): void => recordUnknown(dependencies)
  const clock = watchedDate(dependencies)
  const globals: Record<string, unknown> = {
    process: overlay(process, { env: watchedEnv(dependencies) }, unknown),
    Date: clock,
    Intl: watchedIntl(clock),
    Math: overlay(Math, { random: () => (unknown(), Math.random()) }),
  }
  for (const name of OPEN_ENDED) globals[name] = watchedUse(Reflect.get(globalThis, name), unknown)
  globals.globalThis = globals.global = new Proxy(overlay(globalThis, globals), {
    defineProperty(_, name, descriptor) {
      undoLater(globalThis, name)
      return Reflect.defineProperty(globalThis, name, descriptor)
    },
  })
  globals.require = (name: string): unknown => {
    if (/^(node:)?process$/.test(name)) return globals.process
    if (name !== 'parboil' && name !== 'vue') unknown()
    return require(name)
  }
  return globals
}
