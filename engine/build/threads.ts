import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { Worker } from 'node:worker_threads'
import { isBundled } from '../package-root.js'
import { Jobs } from './jobs.js'
import { progress } from './progress.js'
import type { JobName } from './worker.js'

type Input<Name extends JobName> = Parameters<Jobs[Name]>[0]
type Output<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

/** A thread costs about as much to start and warm up as this many files or pages take. */
const ITEMS_PER_THREAD = 500
/** Each thread holds a copy of the site's index, so more would cost memory and gain little. */
const MAX_WORKERS = 5
const BATCH = 50

/** With fewer items than this, a build ends before V8's costliest optimising has paid for itself. */
const SHORT_BUILD = 4000

/** These settings are for the whole process, so only the command, which owns it, may make them. */
export function tuneForItems(items: number): void {
  // Where memory is plentiful, V8 lets a heap grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=60')
  // Node 20 has no middle tier of compiler, and its optimiser competes with the threads for cores.
  if (items < SHORT_BUILD && parseInt(process.versions.node) < 22) {
    setFlagsFromString('--no-turbo-inlining')
  }
}

class Thread {
  // bin/load-engine.js puts this entry point beside the rest of the bundle.
  readonly #worker = new Worker(new URL('worker.mjs', import.meta.url), {
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  })
  readonly #waiting: { resolve(result: never): void; reject(error: unknown): void }[] = []
  #failure: unknown

  constructor() {
    this.#worker.on('message', (reply) => {
      const asker = this.#waiting.shift()
      if ('result' in reply) return asker && Reflect.apply(asker.resolve, undefined, [reply.result])
      asker?.reject(Object.assign(Object(reply.error), reply.code && { code: reply.code }))
    })
    this.#worker.on('error', (error) => this.#fail(error))
    this.#worker.on('exit', () => this.#fail(new Error('A thread of the build ended early.')))
  }

  #fail(error: unknown): void {
    this.#failure ??= error
    for (const { reject } of this.#waiting.splice(0)) reject(error)
  }

  run<Name extends JobName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure)
      this.#waiting.push({ resolve, reject })
      this.#worker.postMessage([name, input])
    })
  }

  stop(): Promise<unknown> {
    return this.#worker.terminate()
  }
}

/** Shares work between this thread and as many others as it repays. */
export class Threads {
  readonly local = new Jobs()
  readonly #threads: Thread[] = []

  /** The other threads that so many items deserve, started if need be. */
  #helpersFor(items: number): Thread[] {
    if (!isBundled) return []
    const wanted = Math.min(
      availableParallelism() - 1,
      MAX_WORKERS,
      Math.floor(items / ITEMS_PER_THREAD),
    )
    while (this.#threads.length < wanted) this.#threads.push(new Thread())
    return this.#threads.slice(0, wanted)
  }

  /** Runs a job on all the items, a batch at a time. The results are in the items' order. */
  async map<Item, Name extends 'parse' | 'render'>(
    label: string,
    name: Name,
    items: Item[],
    inputOf: (batch: Item[]) => Input<Name>,
    prepare?: Input<'prepare'>,
  ): Promise<Output<Name>[]> {
    const results: Output<Name>[] = []
    const bar = progress(label, items.length)
    let next = 0
    async function drain(run: (input: Input<Name>) => Promise<Output<Name>>): Promise<void> {
      try {
        while (next < items.length) {
          const index = next / BATCH
          const batch = items.slice(next, (next += BATCH))
          results[index] = await run(inputOf(batch))
          batch.forEach(bar.tick)
        }
      } finally {
        // After a failure, the other threads take no more.
        next = items.length
      }
    }
    const remote = this.#helpersFor(items.length).flatMap((thread) => [
      prepare && thread.run('prepare', prepare),
      // A few batches ahead, so that it never waits for this thread, which is busy too.
      ...[0, 1, 2].map(() => drain((input) => thread.run(name, input))),
    ])
    const here = drain(async (input) => {
      await setImmediate()
      return Reflect.apply(this.local[name], this.local, [input])
    })
    const failed = (await Promise.allSettled([...remote, here])).find(
      (it) => it.status === 'rejected',
    )
    bar.end()
    if (failed) throw failed.reason
    return results
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.stop()))
  }
}
