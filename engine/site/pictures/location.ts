const GPS_DIRECTORY = 0x8825
const LATITUDE = 2
const ENTRY_BYTES = 12

/** EXIF is a TIFF file: a directory of tags, one of which points at the directory for GPS. */
function hasLatitude(exif: Buffer): boolean {
  const start = exif.toString('latin1', 0, 4) === 'Exif' ? 6 : 0
  const isLittle = exif.toString('latin1', start, start + 2) === 'II'
  const short = (at: number): number => exif[isLittle ? 'readUInt16LE' : 'readUInt16BE'](start + at)
  const long = (at: number): number => exif[isLittle ? 'readUInt32LE' : 'readUInt32BE'](start + at)
  function valueOf(tag: number, directory: number): number | undefined {
    for (let index = 0; index < short(directory); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES
      if (short(entry) === tag) return long(entry + 8)
    }
    return undefined
  }
  const gps = valueOf(GPS_DIRECTORY, long(4))
  const latitude = gps === undefined ? undefined : valueOf(LATITUDE, gps)
  // It is three fractions. A phone that withholds the place writes zeros.
  return latitude !== undefined && [0, 8, 16].some((offset) => long(latitude + offset) > 0)
}

/** Whether a photo says where it was taken. One that cannot be read says nothing. */
export async function hasLocation(bytes: Buffer): Promise<boolean> {
  const { default: sharp } = await import('sharp')
  try {
    const options = { limitInputPixels: false, unlimited: true }
    const { exif, xmp } = await sharp(bytes, options).metadata()
    return Boolean(xmp?.includes('GPSLatitude') || (exif && hasLatitude(exif)))
  } catch {
    return false
  }
}
