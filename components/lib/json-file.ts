export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** What is nested without end would overflow the stack of every page that reads it from storage. */
export const isShallow = (value: unknown, depth = 32): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((it) => isShallow(it, depth - 1)))

/** Offers a value as the file `NAME-HOST.json`. */
export function download(name: string, value: unknown): void {
  const blob = new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: 'application/json' })
  const link = document.createElement('a')
  link.href = URL.createObjectURL(blob)
  link.download = `${name}-${location.hostname}.json`
  link.click()
  // Safari reads the address only after the reader has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000)
}
