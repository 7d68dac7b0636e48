/** What theme/offline/app.ts tells the worker. */
export interface WorkerData {
  /** The pages that are kept for every reader, visited or not. */
  pages: string[]
  /** The most that is kept, in bytes. */
  limit: number
  /** The rest is for the page that stands in for one that is not kept. */
  stylesheet: string
  language: string
  text: Record<'site' | 'title' | 'notKept' | 'retry' | 'kept' | 'copy', string>
}

/** What a page tells the worker. A page from an earlier deploy may speak to a later worker. */
export interface Report {
  version: 1
  /** Empty if the page is a kept copy. */
  page: string
  /** The addresses that the page has loaded. */
  loaded: string[]
  /** The recipes that are saved, planned or on the list. */
  chosen: string[]
}

interface WorkerEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

export interface FetchEvent extends WorkerEvent {
  request: Request
  respondWith(response: Promise<Response>): void
}

interface WorkerEvents {
  install: WorkerEvent
  activate: WorkerEvent
  message: WorkerEvent & { data: Partial<Report> | null }
  fetch: FetchEvent
}

// TypeScript's own types for workers cannot stand in one project with those for pages.
declare const self: {
  registration: ServiceWorkerRegistration
  clients: { claim(): Promise<void> }
  skipWaiting(): Promise<void>
  addEventListener<Type extends keyof WorkerEvents>(
    type: Type,
    listener: (event: WorkerEvents[Type]) => void,
  ): void
}
declare const WORKER_DATA: WorkerData

export const worker = self
export const data = WORKER_DATA
/** The site's full address, with its path prefix. */
export const { scope } = self.registration
