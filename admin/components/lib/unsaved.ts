/** Text that is not saved yet, and the version of the file that it started from. */
export interface Unsaved {
  text: string
  version: string
}

export function readUnsaved(key: string): Unsaved | undefined {
  try {
    const { text, version } = JSON.parse(localStorage.getItem(key) ?? '')
    return typeof text === 'string' && typeof version === 'string' ? { text, version } : undefined
  } catch {
    return undefined
  }
}

/** False if the browser will not keep it. */
export function writeUnsaved(key: string, unsaved: Unsaved | null): boolean {
  try {
    if (unsaved) localStorage.setItem(key, JSON.stringify(unsaved))
    else localStorage.removeItem(key)
    return true
  } catch {
    return false
  }
}
