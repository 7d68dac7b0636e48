// Preloaded into a build, to print the peak memory of its process: all threads, in kilobytes.
import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

/** On Linux, `maxRSS` starts at the size of the parent process. */
const peak = () =>
  process.platform === 'linux'
    ? /^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS

if (isMainThread) process.on('exit', () => console.log(`peak ${peak()}`))
