import type { DefaultTreeAdapterTypes as Dom } from 'parse5'
import { parseHtml } from '../../formats/html/parse.js'
import { pageHooks } from '../page-hooks.js'
import { here, ThemeError } from '../theme-error.js'

// What the Content-Security-Policy in server/security.ts keeps a browser from running.

/** A `<script>` of any other type is data. */
const RUNS = /^(|module|importmap|speculationrules|(text|application)\/(x-)?(java|ecma)script)$/i
const EVENTS =
  'abort|after|animation|aux|before|blur|can|change|click|close|com|context|copy|cut|dbl|drag|' +
  'drop|ended|error|focus|form|full|hash|input|invalid|key|load|message|mouse|paste|pause|play|' +
  'pointer|reset|resize|scroll|search|seek|select|submit|time|toggle|touch|transition|volume|wheel'
const HANDLER = new RegExp(`^on(${EVENTS})[a-z]*$`, 'i')
const LINKS = new Set(['href', 'src', 'action', 'formaction', 'xlink:href'])
/** `javascript:void(0)` is meant to do nothing, and blocked it still does. */
const SCRIPT_ADDRESS = /^\s*javascript:(?! ?(void|;|$))/i
const WORTH_PARSING = /<script\b|\son[a-z]{3,30}\s?=|javascript:/i

const blocked = (what: string, fix: string): string =>
  `The Content-Security-Policy of parboil dev and serve blocks ${what}. ${fix}`

/** The messages for what an element has that will not run. */
export function blockedIn(tag: string, attributes: Map<string, string>): string[] {
  const found: string[] = []
  const hasSource = ['src', ':src', 'v-bind:src', 'href'].some((name) => attributes.has(name))
  if (tag === 'script' && !hasSource && RUNS.test(attributes.get('type')?.trim() ?? '')) {
    const fix =
      "Move its code to a file such as theme/js/site.js, and call enqueueScript('site', 'js/site.js')."
    found.push(blocked('an inline <script>', fix))
  }
  for (const [name, value] of attributes) {
    if (HANDLER.test(name)) {
      const event = name.slice(2).toLowerCase()
      const fix = `Write @${event}="..." in html\`...\` with a component's method, or add a listener in an enqueued script.`
      found.push(blocked(`inline handlers like ${name}="..."`, fix))
    } else if (LINKS.has(name) && SCRIPT_ADDRESS.test(value)) {
      found.push(blocked('a javascript: address', 'Use <button type="button" @click="...">.'))
    }
  }
  return found
}

const elementsOf = ({ childNodes }: Dom.ParentNode): Dom.Element[] =>
  childNodes.flatMap((node) => ('tagName' in node ? [node, ...elementsOf(node)] : []))

/** Warns of what the HTML that was given to `raw` has that will not run. */
export function checkRaw(html: string): void {
  if (!WORTH_PARSING.test(html)) return
  const origin = here()
  for (const { tagName, attrs } of elementsOf(parseHtml(html))) {
    const attributes = new Map(attrs.map(({ name, value }) => [name, value]))
    for (const message of blockedIn(tagName, attributes)) {
      pageHooks.warnTheme(new ThemeError(message, origin))
    }
  }
}
