import { parentPort } from 'node:worker_threads'
import { codeOf } from '../problems.js'
import { Jobs } from './jobs.js'

export type JobName = 'parse' | 'prepare' | 'render'

/** Cloning an error drops its code. */
export type Reply = { result: unknown } | { error: unknown; code: string | undefined }

const jobs = new Jobs()
let queue = Promise.resolve()

// Answers go back in the order of the requests.
parentPort?.on('message', ([name, input]: [JobName, unknown]) => {
  queue = queue.then(async () => {
    let reply: Reply
    try {
      reply = { result: await Reflect.apply(jobs[name], jobs, [input]) }
    } catch (error) {
      reply = { error, code: codeOf(error) }
    }
    parentPort?.postMessage(reply)
  })
})
