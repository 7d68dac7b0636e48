import { context } from './context.js'

/** Adds a stylesheet from theme/ to this page. */
export function enqueueStyle(handle: string, source: string): void {
  const { styles } = context()
  if (!styles.has(handle)) styles.set(handle, source)
}
