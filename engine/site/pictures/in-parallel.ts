import { availableParallelism } from 'node:os'
import { progress } from '../../common/progress.js'

/** Works on a few items at once, so that the cores are busy and few pictures are in memory. */
export async function inParallel<Item>(
  label: string,
  items: Item[],
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const line = progress(label, items.length)
  const waiting = items.values()
  async function drain(): Promise<void> {
    for (const item of waiting) {
      await work(item)
      line.tick()
    }
  }
  const workers = Array.from({ length: Math.min(availableParallelism() + 1, 8) }, drain)
  await Promise.allSettled(workers)
  line.end()
  await Promise.all(workers)
}
