import { isRecord } from '../../common/is-record.js'
import { jsonOf } from '../../inline-template/compiler/values.js'
import { merge } from '../../inline-template/merge.js'
import type { Data, PageData } from '../../inline-template/page-data.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { forThePage } from '../hooks.js'

type Bag = keyof Pick<PageData, 'data' | 'store' | 'globals'>

const STEP = /\.?([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|([^\]]*))\]/gy
const RESERVED = new Set(['__proto__', 'prototype', 'constructor'])
const MAX_INDEX = 10_000

/** `a.b[c][0][]` is the keys a, b and c, the index 0, and the end of a list. */
function parsePath(path: string): (string | number | null)[] {
  const steps = [...path.matchAll(STEP)]
  if (!/^[^.[]/.test(path) || steps.map(([text]) => text).join('') !== path) {
    throw new ThemeError(`"${path}" is not a path. Write one like a.b[c], list[0] or list[].`)
  }
  return steps.map(([, name, double, single, bare]) => {
    const key = name ?? double ?? single ?? bare ?? ''
    if (RESERVED.has(key))
      throw new ThemeError(`"${key}" is JavaScript's own name. Choose another.`)
    if (bare === '') return null
    return bare && /^\d+$/.test(bare) && Number(bare) < MAX_INDEX ? Number(bare) : key
  })
}

function set(
  target: unknown,
  [step, ...rest]: (string | number | null)[],
  value: unknown,
): unknown {
  if (step === undefined) return merge(target, value)
  if (typeof step === 'string' || (step !== null && isRecord(target))) {
    const object: Data = isRecord(target) ? target : {}
    const known = Object.hasOwn(object, step) ? object[step] : undefined
    return { ...object, [step]: set(known, rest, value) }
  }
  const list: unknown[] = Array.isArray(target) ? [...target] : []
  const index = step ?? list.length
  list[index] = set(list[index], rest, value)
  return Array.from(list, (item) => item ?? null)
}

function put(bag: Bag, path: string | Data, value: unknown): void {
  const steps = typeof path === 'string' ? parsePath(path) : []
  const data: unknown = JSON.parse(jsonOf(typeof path === 'string' ? value : path))
  forThePage(({ state }) => {
    const result = set(state[bag] ?? {}, steps, data)
    if (isRecord(result)) state[bag] = result
  })
}

/** Merges a value into this page's root app at a path such as `a.b[c]`, or an object at the top. */
export function vueData(path: string | Data, value?: unknown): void {
  put('data', path, value)
}

/** As `vueData`, for the reactive `$store` that every component has. */
export function vueStore(path: string | Data, value?: unknown): void {
  put('store', path, value)
}

/** As `vueData`, for the constant `$globals` that every component has. */
export function vueGlobals(path: string | Data, value?: unknown): void {
  put('globals', path, value)
}
