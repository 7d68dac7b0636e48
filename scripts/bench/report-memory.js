// Preloaded into a build, to print the peak memory of its process: all threads, in kilobytes.
import { isMainThread } from 'node:worker_threads'

if (isMainThread) process.on('exit', () => console.log(`peak ${process.resourceUsage().maxRSS}`))
