export interface Progress {
  /** Counts one more as done. */
  tick(): void
  /** Clears the line. */
  end(): void
}

const QUIET_MS = 1000
const REDRAW_MS = 100
const CLEAR_LINE = '\r\x1b[K'

/** Shows `label 12/167` on a terminal, once the work has taken a second. Logs get nothing. */
export function progress(
  label: string,
  total?: number,
  stream: { isTTY?: boolean; write(text: string): unknown } = process.stderr,
): Progress {
  let done = 0
  let due = Date.now() + QUIET_MS
  let isShown = false
  return {
    tick() {
      done++
      if (!stream.isTTY || Date.now() < due) return
      due = Date.now() + REDRAW_MS
      isShown = true
      stream.write(`${CLEAR_LINE}${label} ${done}${total === undefined ? '' : `/${total}`}`)
    },
    end() {
      if (isShown) stream.write(CLEAR_LINE)
      isShown = false
    },
  }
}
