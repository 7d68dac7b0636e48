import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { packageRoot } from '../../common/package.js'
import type { Notice } from './screens.js'

export interface Rebuilder {
  /** Builds now, or once more after the build that is under way. */
  start(): void
  /** What the owner should know of the last one. */
  notices(): Notice[]
}

const MAX_SHOWN = 4000

/** Builds in a process of its own, so that `serve` keeps answering and its memory stays small. */
export function createRebuilder(siteDir: string): Rebuilder {
  const command = [join(packageRoot, 'bin/parboil.js'), 'build', siteDir]
  let state: 'idle' | 'building' | 'again' = 'idle'
  let failure = ''

  function run(): void {
    state = 'building'
    execFile(process.execPath, command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      failure = error ? stderr.trim() || error.message : ''
      if (error) console.error(`The site could not be rebuilt:\n${failure}`)
      else console.log(stdout.trim().split('\n').at(-1))
      if (state === 'again') run()
      else state = 'idle'
    })
  }

  return {
    start() {
      if (state === 'idle') run()
      else state = 'again'
    },
    notices() {
      if (state !== 'idle') return [{ text: 'The site is being rebuilt with your changes.' }]
      const text = `After your last change here, the site could not be rebuilt. The change is saved, and shows with the next build.\n${failure.slice(-MAX_SHOWN)}`
      return failure ? [{ text, isError: true }] : []
    },
  }
}
