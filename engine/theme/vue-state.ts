import { mergeData } from '../inline-template/merge.js'
import type { Data } from '../inline-template/page-data.js'
import { dataOf } from '../inline-template/values.js'
import { context } from './context.js'

/** Merges a value into the data of this page's root app, at a path such as `a.b`. */
export function vueData(path: string, value: unknown): void {
  const { state } = context()
  const [first = '', ...rest] = path.split('.')
  const nested: Data = { [first]: rest.reduceRight((it, key) => ({ [key]: it }), dataOf(value)) }
  state.data = mergeData(state.data ?? {}, nested)
}
