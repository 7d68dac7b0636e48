import { getTemplatePart, html, type Markup } from 'parboil'
import { checkNames, unnamed } from './check-attributes.js'
import type { ShortcodeArgs } from './add-defaults.js'

/** `[form suggest]`: a form from site.yml. */
export default (args: ShortcodeArgs): Markup | null => {
  checkNames(args, ['name', 'title', 'button', 'thanks'])
  const { name = unnamed(args).join(' '), title, button, thanks } = args.attributes
  if (!name) return args.warn('Name a form, like [form suggest].')
  if (name === 'feedback') {
    return args.warn(
      'The form "feedback" is only for recipes. Add another under forms: in site.yml.',
    )
  }
  return html`${args.content}${getTemplatePart('components/site-form', null, { name, title, button, thanks })}`
}
