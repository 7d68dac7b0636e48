import { stringify } from 'yaml'

/** A value without the comment after it, then any indented lines that continue it. */
const VALUE = String.raw`(?:[ \t]*(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[^\s#]\S*))*(?:\n+[ \t]+[^\s#].*)*`
const END_MARK = /^(?:---|\.\.\.)\s*(?![^])/m

/** A value as it reads back from one line of YAML. */
const yamlValue = (value: string): string =>
  value && stringify(value.replace(/\s+/g, ' '), { lineWidth: 0, schema: 'failsafe' }).trim()

/**
 * Sets one top-level key of YAML, and leaves every other line and comment as it is. A new key goes
 * below its example in a comment, or last. It goes by lines, so read the result to check it.
 */
export function setKey(yaml: string, key: string, value: string): string {
  const line = `${key}: ${yamlValue(value)}`.trim()
  const written = new RegExp(String.raw`^(["']?)${key}\1[ \t]*:${VALUE}`, 'gm')
  if (written.test(yaml)) return yaml.replace(written, () => line)
  const example = new RegExp(String.raw`^# ?${key}:.*\n`, 'm').exec(yaml)
  const at = example ? example.index + example[0].length : END_MARK.exec(yaml)?.index || yaml.length
  const head = yaml.slice(0, at)
  return `${head}${/(^|\n)$/.test(head) ? '' : '\n'}${line}\n${yaml.slice(at)}`
}
