import { adviceFor, isApiName, noSuchExport } from './api-names.js'

const BROWSER = /^(window|document|localStorage|sessionStorage|navigator|location)$/

function notDefined(name: string): string | undefined {
  if (BROWSER.test(name))
    return 'Components also run at build time, so use the browser from mounted().'
  if (isApiName(name)) return `Add import { ${name} } from 'parboil' at the top.`
  return adviceFor(name)
}

const add = (said: string, fix?: string): string =>
  fix ? `${said.replace(/\.$/, '')}. ${fix}` : said

/** JavaScript's and the engine's messages, each with what makes of it one that has the fix. */
const FIXES: [RegExp, (name: string, said: string) => string][] = [
  [
    /^(?:\(0 , )?import_parboil\d*\.([\w$]+)\)? is not a (?:function|constructor)/,
    (name, said) => (isApiName(name) ? said : noSuchExport(name)),
  ],
  [/^([\w$]+) is not defined$/, (name, said) => add(said, notDefined(name))],
  [
    /^The markup uses "([\w$]+)"/,
    (name, said) =>
      isApiName(name)
        ? `{{ }} is filled by Vue, which has no template tags. Write \${${name}()}.`
        : said,
  ],
]

export function withFix(said: string): string {
  for (const [pattern, reword] of FIXES) {
    const name = pattern.exec(said)?.[1]
    if (name) return reword(name, said)
  }
  return said
}
