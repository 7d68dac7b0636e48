import { adviceFor, isApiName, noSuchExport } from './api-names.js'
import { removedMember, RENDER_ARGUMENT } from './vue2-options.js'

const BROWSER = /^(window|document|localStorage|sessionStorage|navigator|location)$/

function notDefined(name: string): string | undefined {
  if (BROWSER.test(name))
    return 'Components also run at build time, so use the browser from mounted().'
  if (isApiName(name)) return `Add import { ${name} } from 'parboil' at the top.`
  if (name === 'Vue')
    return 'A component is a file in components/: export default { data: () => ({}) }.'
  if (name === '$' || name === 'jQuery')
    return 'This file runs at build time. Put code for the browser in a file of its own, and load it with enqueueScript().'
  if (/^\$?post$/.test(name)) return 'The current post is getPost().'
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
  // With `import * as`, only the style of the name shows whose it was meant to be.
  [
    /^[\w$]+\.((?:the|get_|wp|add_|is_)\w+) is not a function/,
    (name, said) => (isApiName(name) || !adviceFor(name) ? said : noSuchExport(name)),
  ],
  [/^([\w$]+) is not defined$/, (name, said) => add(said, notDefined(name))],
  [
    /^The markup uses "([\w$]+)"/,
    (name, said) =>
      isApiName(name)
        ? `{{ }} is filled by Vue, which has no template tags. Write \${${name}()}.`
        : said,
  ],
  [/^this[\w$.]*\.(\$\w+) is not a function/, (name, said) => removedMember(name) ?? said],
  [/^(h|createElement) is not a function/, () => RENDER_ARGUMENT],
]

export function withFix(said: string): string {
  for (const [pattern, reword] of FIXES) {
    const name = pattern.exec(said)?.[1]
    if (name) return reword(name, said)
  }
  return said
}
