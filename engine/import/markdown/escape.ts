/** What would start another program's tag or remark, even within HTML. */
export const TAG_MARKS = /%(?=%)|\{(?=[#%>{:/.])/g
/** What would end a formula, or make a field, an emoji, a highlight or Obsidian's name of a paragraph. */
const DIALECT_MARKS = /(?<=\S)\$(?!\d)|:(?=:|[\w+-]{1,61}:)|=(?==)|\^(?=[a-z\d-]{4})/gi

/** Text that Markdown shows as it is, anywhere within a line. */
export const escapeText = (text: string): string =>
  text
    .replace(
      /[\\*`[\]]|_(?:(?<![\p{L}\p{N}]_)|(?![\p{L}\p{N}]))|<(?! )|&(?=#?\w+;)|~(?:(?=~|\s*$)|(?<=~~|^\s?~))/gu,
      '\\$&',
    )
    .replace(TAG_MARKS, '\\$&')
    .replace(DIALECT_MARKS, '\\$&')

/** Keeps a line from starting a heading, list, quotation, rule or table. */
export const escapeLineStart = (line: string): string =>
  line
    .replace(/^(?:[>|]|(?=!!!|\?\?\?|\/\/\/).|#(?=#*(?: |$))|[-+=:](?=[-+=| ]|$))/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')

/** What stands between the round brackets of a link or picture. */
export function destination(address: string, title: string): string {
  const url = address
    .replace(/[\s<>\\"]|^[{[]/g, encodeURIComponent)
    .replace(/[()]|&(?=#?\w+;)/g, '\\$&')
  const words = title.replace(/\s+/g, ' ').trim()
  return words ? `${url} "${words.replace(/["\\]|&(?=#?\w+;)/g, '\\$&')}"` : url
}

/** A run of backticks that is longer than any in the code. */
export function fenceFor(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? []
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least))
}
