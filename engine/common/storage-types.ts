/** Where a reader's ratings and choices are kept between visits. No method may throw. */
export interface ReaderStorage {
  /** Every entry that can be read. Values are unchecked JSON. */
  read(): Map<string, unknown>
  /** Sets one entry and touches no other. `null` removes it. Returns `false` if it is not kept. */
  write(key: string, value: unknown): unknown
  /** Calls back when entries may have changed elsewhere, or have arrived from a slow source. */
  subscribe(listener: () => void): void
}

/** The default export of `providers/storage.ts`. The namespace tells sites on one origin apart. */
export type StorageProvider = (site: { namespace: string }) => ReaderStorage
