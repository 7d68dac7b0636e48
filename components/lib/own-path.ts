/** A stored address may have come from a file, so only a path on this site becomes a link. */
export const isOwnPath = (value: unknown): value is string =>
  typeof value === 'string' && /^\/(?![/\\\t\n\r])/.test(value)
