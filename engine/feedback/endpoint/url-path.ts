/** Makes an address fit for a header. One that is already percent-encoded stays the same. */
export function encodePath(path: string): string {
  return encodeURI(path).replace(/%25([\da-f]{2})/gi, '%$1')
}

/** A path as a file system spells it. A stray `%`, as in `100%.jpg`, stays as it is. */
export function decodePath(path: string): string {
  return path.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  )
}
