import { type Origin, ThemeError } from '../../inline-template/theme-error.js'
import type { Context } from '../context.js'
import { warnTheme } from './warnings.js'

/**
 * Warns of a script from another origin, which `parboil serve` blocks. A site whose forms do not
 * post to itself needs no `serve`, and its host's policy is not known.
 */
export function checkScriptHost({ site }: Context, url: string, where?: Origin): void {
  const { origin, feedback } = site.settings
  const own = origin || 'https://localhost'
  const isElsewhere = (address: string): boolean =>
    URL.canParse(address, own) && new URL(address, own).origin !== own
  if (!feedback.enabled || feedback.service !== 'parboil' || isElsewhere(feedback.endpoint ?? '/'))
    return
  if (!isElsewhere(url)) return
  const host = new URL(url, own).host || 'this address'
  const message =
    `The Content-Security-Policy of parboil serve and dev blocks scripts from ${host}. ` +
    "Save a copy such as theme/js/library.js, and call enqueueScript('library', 'js/library.js')."
  warnTheme(new ThemeError(message, where))
}
