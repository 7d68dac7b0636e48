import { crc32, deflateSync } from 'node:zlib'

const SIGNATURE_BYTES = 8
/** The chunks that hold pixels, colours and frames. Any other may hold a location. */
const NEEDED = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|acTL|fcTL|fdAT)$/

function chunksOf(png: Buffer): Buffer[] {
  const chunks: Buffer[] = []
  for (let at = SIGNATURE_BYTES; at + 12 <= png.length;) {
    const end = at + 12 + png.readUInt32BE(at)
    chunks.push(png.subarray(at, end))
    at = end
  }
  return chunks
}

const typeOf = (chunk: Buffer): string => chunk.toString('latin1', 4, 8)

/** sharp reads only the first frame of an animated PNG, so such a file cannot be resized. */
export const isAnimatedPng = (png: Buffer): boolean =>
  chunksOf(png).some((chunk) => typeOf(chunk) === 'acTL')

export function withoutPngMetadata(png: Buffer): Buffer {
  const kept = chunksOf(png).filter((chunk) => NEEDED.test(typeOf(chunk)))
  return Buffer.concat([png.subarray(0, SIGNATURE_BYTES), ...kept])
}

/** Says which colours the pixels mean. sharp can only convert them to a profile. */
export function withPngProfile(png: Buffer, profile: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)])
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)])
  chunk.writeUInt32BE(body.length - 4)
  chunk.writeUInt32BE(crc32(body), body.length + 4)
  return Buffer.concat([png.subarray(0, SIGNATURE_BYTES), ...chunksOf(png).toSpliced(1, 0, chunk)])
}
