import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { Tinypool } from 'tinypool'
import { packageRoot } from '../common/package.js'
import { progress } from '../common/progress.js'
import { type JobName, Jobs } from './jobs.js'

type Input<Name extends JobName> = Parameters<Jobs[Name]>[0]
type Output<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

/** A thread costs about as much to start and warm up as this many files or pages take. */
const ITEMS_PER_THREAD = 500
/** Each thread holds a copy of the site's index, so more would cost memory and gain little. */
const MAX_WORKERS = 5
const BATCH = 50
/** So that a thread never waits for the main one, which is busy too. */
const QUEUED_BATCHES = 3

/**
 * Where memory is plentiful, V8 lets a heap grow fourfold between collections, and 0 restores that.
 * Cached code fits only the flags that it was saved under, so this waits until a job is under way.
 */
const limitHeapGrowth = (percent: number): void =>
  setFlagsFromString(`--heap-growing-percent=${percent}`)

/** A thread keeps its copy of the site between jobs, so each is a pool of one. */
function startThread(): Tinypool {
  return new Tinypool({
    filename: pathToFileURL(join(packageRoot, 'bin/worker.js')).href,
    minThreads: 1,
    maxThreads: 1,
    concurrentTasksPerWorker: QUEUED_BATCHES + 1,
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  })
}

async function runOn<Name extends JobName>(
  thread: Tinypool,
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  const { result, error, code } = await thread.run([name, input])
  if (error) throw Object.assign(error, code && { code })
  return result
}

/** A worker pool. The main thread works too, and small jobs stay on it. */
export class Threads {
  readonly local = new Jobs()
  readonly #threads: Tinypool[] = []

  /** The threads that so many items need, started if need be. */
  #threadsFor(items: number): Tinypool[] {
    const wanted = Math.min(
      availableParallelism() - 1,
      MAX_WORKERS,
      Math.floor(items / ITEMS_PER_THREAD),
    )
    while (this.#threads.length < wanted) this.#threads.push(startThread())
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
          if (index === ITEMS_PER_THREAD / BATCH) limitHeapGrowth(30)
        }
      } finally {
        // After a failure, the other threads take no more.
        next = items.length
      }
    }
    const remote = this.#threadsFor(items.length).flatMap((thread) => [
      prepare && runOn(thread, 'prepare', prepare),
      ...Array.from({ length: QUEUED_BATCHES }, () => drain((input) => runOn(thread, name, input))),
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
    limitHeapGrowth(0)
    await Promise.all(this.#threads.splice(0).map((thread) => thread.destroy()))
  }
}
