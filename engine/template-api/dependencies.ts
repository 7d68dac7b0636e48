import { shortHash } from '../common/hash.js'
import type { Site } from '../site/site.js'
import { context } from './context.js'

type Read<Args extends unknown[], Result> = (site: Site, ...args: Args) => Result

const readers = new Map<string, Read<never, unknown>>()

/**
 * Defines something that a page can read, and returns the function that records a use of it. A
 * later build reads it again, and keeps the page if all is the same. The arguments must be JSON.
 */
export function recorder<Args extends unknown[]>(
  name: string,
  read: Read<Args, unknown>,
): (dependencies: Set<string> | undefined, ...args: Args) => void {
  readers.set(name, read)
  return (dependencies, ...args) => void dependencies?.add(JSON.stringify([name, ...args]))
}

/**
 * Defines a way for a template tag to read the rest of the site. Whatever else a tag reads must be
 * part of the settings, the menus, the route or a post that the page was given.
 */
export function dependency<Args extends unknown[], Result>(
  name: string,
  read: Read<Args, Result>,
): (...args: Args) => Result {
  const record = recorder(name, read)
  return (...args) => {
    const { site, dependencies } = context()
    record(dependencies, ...args)
    return read(site, ...args)
  }
}

/** The present value of a recorded dependency. */
export function readDependency(site: Site, name: string, args: unknown[]): unknown {
  const read = readers.get(name)
  return read && Reflect.apply(read, undefined, [site, ...args])
}

/** The same for one that was recorded outside any page, such as of the environment or the clock. */
function readWorld(dependency: string): unknown {
  const [name, ...args] = JSON.parse(dependency)
  const read = readers.get(name)
  return read && Reflect.apply(read, undefined, [undefined, ...args])
}

/** A hash of the present values of such dependencies. */
export const seenIn = (dependencies: string[]): string =>
  shortHash(JSON.stringify(dependencies.map(readWorld)))
