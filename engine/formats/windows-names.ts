/** Windows takes these for devices, in any case and with any ending. */
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i

/** A name for a file or folder that Windows allows: `con.md` gives `con-.md`. No slug ends so. */
export const windowsName = (name: string): string =>
  name.replace(DEVICE, '$&-').replace(/[. ]$/, '$&-')

export const isWindowsName = (name: string): boolean => windowsName(name) === name
