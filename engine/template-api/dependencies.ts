import type { Site } from '../site/site.js'
import { context } from './context.js'

type Answer = (site: Site, ...args: never) => unknown

const questions = new Map<string, Answer>()

/**
 * Defines a way for a page to learn of the rest of the site. Each use is recorded, so that a later
 * build can ask again and keep the page if all its answers are the same. Whatever else a template
 * tag reads must be part of the settings, the menus, the route or a post that the page was given.
 * The arguments must be JSON.
 */
export function dependency<Args extends unknown[], Result>(
  name: string,
  answer: (site: Site, ...args: Args) => Result,
): (...args: Args) => Result {
  questions.set(name, answer)
  return (...args) => {
    const { site, reads } = context()
    reads?.add(JSON.stringify([name, ...args]))
    return answer(site, ...args)
  }
}

/** Asks a recorded dependency. */
export function readDependency(site: Site, read: string): unknown {
  const [name, ...args] = JSON.parse(read)
  const answer = questions.get(name)
  return answer && Reflect.apply(answer, undefined, [site, ...args])
}
