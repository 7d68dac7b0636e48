import { siteError } from '../../common/problems.js'

/** The address in a variable, with its login apart. No error repeats the value. */
export function secretUrl(
  variable: string,
  protocols: string[],
  example: string,
): { url: URL; user: string; password: string } | undefined {
  const text = process.env[variable]?.trim()
  if (!text) return undefined
  try {
    const url = new URL(text)
    const [user, password] = [decodeURIComponent(url.username), decodeURIComponent(url.password)]
    url.username = url.password = ''
    if (protocols.includes(url.protocol) && url.hostname) return { url, user, password }
  } catch {
    // Node's own error would show the value.
  }
  throw siteError(
    variable,
    `This must look like ${example}, with no quotes. In a password, write % as %25, / as %2F, ? as %3F and # as %23.`,
  )
}
