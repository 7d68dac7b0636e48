import { crc32, deflateRawSync } from 'node:zlib'

/** Little-endian numbers, each given as `[bytes, value]`. */
const fields = (...list) =>
  Buffer.concat(
    list.map(([length, value]) => {
      const bytes = Buffer.alloc(length)
      bytes.writeUIntLE(value, 0, length)
      return bytes
    }),
  )

/**
 * A zip archive of `[name, content, stated]` entries. An object becomes JSON. `stated` may give a
 * false `size` or `crc`.
 */
export function zipOf(entries) {
  const [files, directory] = [[], []]
  let offset = 0
  for (const [path, content, stated = {}] of entries) {
    const isData = typeof content === 'object' && !Buffer.isBuffer(content)
    const bytes = Buffer.from(isData ? JSON.stringify(content) : content)
    const [name, packed] = [Buffer.from(path), deflateRawSync(bytes)]
    const { size = bytes.length, crc = crc32(bytes) } = stated
    const method = fields([2, 20], [2, 0], [2, 8], [4, 0])
    const sizes = fields([4, crc], [4, packed.length], [4, size], [2, name.length], [2, 0])
    files.push(Buffer.concat([fields([4, 0x04034b50]), method, sizes, name, packed]))
    const place = fields([6, 0], [4, 0], [4, offset])
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 20]), method, sizes, place, name]))
    offset += files.at(-1).length
  }
  const [list, count] = [Buffer.concat(directory), [2, entries.length]]
  const end = fields([4, 0x06054b50], [4, 0], count, count, [4, list.length], [4, offset], [2, 0])
  return Buffer.concat([...files, list, end])
}
