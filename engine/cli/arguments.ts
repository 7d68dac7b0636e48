import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { siteError, UsageError } from '../common/problems.js'
import type { Arguments } from './command.js'

/** The absolute path of the SITE argument, which defaults to the current folder. */
export function siteFolder(argument = '.'): string {
  if (!statSync(argument, { throwIfNoEntry: false })?.isDirectory()) {
    throw siteError(argument, 'There is no such folder. Give the folder that holds content/.')
  }
  return resolve(argument)
}

export function textFlag({ flags }: Arguments, name: string): string | undefined {
  const value = flags[name]
  if (value === '') throw new UsageError(`--${name} needs a value.`)
  return typeof value === 'string' ? value : undefined
}

/** The `--port` flag. 0 asks the system for a free port. */
export function portFlag(args: Arguments): number | undefined {
  const text = textFlag(args, 'port')
  if (text === undefined) return undefined
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`)
  }
  return Number(text)
}
