/** FNV-1a. Readers' ticks are stored under these, so a change here unticks every line. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash >>> 0).toString(36)
}

/** Names each line of one recipe by its words and its group, so that it keeps its tick if moved. */
export function lineKeys(): (group: string, text: string) => string {
  const taken = new Set<string>()
  const latest = new Map<string, string>()
  return (group, text) => {
    const first = shortHash(`${group}\n${text}`)
    let key = latest.get(first) ?? first
    // Hashing a hash over and over ends in a circle, which the count breaks.
    for (let tries = 0; taken.has(key); tries++) key = shortHash(tries < 100 ? key : key + tries)
    latest.set(first, key)
    taken.add(key)
    return key
  }
}
