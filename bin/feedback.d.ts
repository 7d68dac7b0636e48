export interface Options {
  /** The folder that holds the built `_site`, and `data/`. Defaults to the current folder. */
  site?: string
}

export interface FeedbackHandler {
  /** `address` is the connection's IP address. Requests without one share one rate limit. */
  (request: Request, client?: { address?: string }): Promise<Response>
  /** Sends any notice that is waiting, and closes the inbox. Call it after the server has stopped. */
  close(): Promise<void>
}

/** The feedback endpoint of a built site. Send it every request for its path, whatever the method. */
export function createFeedbackHandler(options?: Options): Promise<FeedbackHandler>
