import { yesOrNo } from '../../formats/data/schema.js'
import { COMMENT_FORM } from '../../settings/forms/built-in.js'
import type { Settings } from '../../settings/settings.js'
import type { SitePost } from '../post.js'

/** A post takes comments unless it says otherwise, and a page if it asks. A recipe takes reviews. */
export function takesComments({ type, fields }: SitePost, { feedback, forms }: Settings): boolean {
  const isOn = feedback.enabled && forms.some(({ name }) => name === COMMENT_FORM)
  const wish = String(fields.comments)
    .replace(/^open$/i, 'yes')
    .replace(/^closed$/i, 'no')
  return isOn && type !== 'recipe' && (yesOrNo.safeParse(wish).data ?? type === 'post')
}
