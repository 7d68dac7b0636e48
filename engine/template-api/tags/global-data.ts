import { ThemeError } from '../../inline-template/theme-error.js'
import { deserializeValue } from '../../site/global-data.js'
import { dependency } from '../dependencies.js'

const readData = dependency('global data', ({ globalData }, name: string) => {
  if (typeof globalData !== 'string') return globalData.get(name)
  throw new ThemeError(`The global data cannot be read. ${globalData}`)
})

/** A value of Eleventy's global data, such as `team` for `_data/team.json`, or undefined. */
export function getGlobalData<Value = unknown>(name: string): Value | undefined {
  const serialized = readData(name)
  if (serialized === null) {
    throw new ThemeError(
      `The global data "${name}" holds a function, which a part cannot be given. Keep only data in it, and import the function.`,
    )
  }
  return serialized === undefined ? undefined : deserializeValue<Value>(serialized)
}
