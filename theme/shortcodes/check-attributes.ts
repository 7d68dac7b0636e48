import type { ShortcodeArgs } from './add-defaults.js'

/** The values of a shortcode's attributes that have no name, in order. */
export const unnamed = ({ attributes }: ShortcodeArgs): string[] =>
  Object.entries(attributes).flatMap(([key, value]) => (/^\d+$/.test(key) && value ? value : []))

/** Warns of each named attribute that a shortcode does not take. */
export function checkNames({ attributes, warn }: ShortcodeArgs, known: string[]): void {
  for (const key of Object.keys(attributes)) {
    if (/^\d+$/.test(key) || known.includes(key)) continue
    warn(`There is no attribute "${key}". It takes ${known.join(', ')}.`)
  }
}
