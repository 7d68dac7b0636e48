import type { InjectionKey } from 'vue'
import type { Reader } from './reader.js'

export const SCALE_PREFIX = 'scale:'

/** Whether a recipe can be multiplied by this. */
export const isScale = (value: unknown): value is number =>
  typeof value === 'number' && value > 0 && value <= 1000

/** The reader's present scale of a recipe, given its id and then those that it had before. */
export function scaleOf(reader: Reader, ids: readonly string[]): number {
  return ids.map((id) => reader.stored.get(SCALE_PREFIX + id)).find(isScale) ?? 1
}

/** The scale that an address asks for, as in `/soup/?scale=2`. */
export function scaleIn(address: string): number | undefined {
  const scale = Number(new URL(address, location.href).searchParams.get('scale'))
  return isScale(scale) ? scale : undefined
}

/** The whole address of a recipe at a scale. It needs the browser, so call it after mounting. */
export function withScale(address: string, scale: number): string {
  const url = new URL(address, location.href)
  if (scale !== 1) url.searchParams.set('scale', String(scale))
  else if (url.searchParams.has('scale')) url.searchParams.delete('scale')
  return url.href
}

/** The address that carries a recipe's scale: the browser's, unless a quick view provides its own. */
export const addressKey: InjectionKey<{ value: string }> = Symbol()

export const addressBar = {
  get value(): string {
    return location.href
  },
  set value(address: string) {
    if (address !== location.href) history.replaceState(history.state, '', address)
  },
}
