import { addShortcode, getTemplatePart, type Markup } from 'parboil'

type Render = NonNullable<Parameters<typeof addShortcode>[1]>

/** What a part in shortcodes/ is given. */
export type ShortcodeArgs = Parameters<Render>[2] & {
  attributes: Parameters<Render>[0]
  content: Markup | null
}

/** Runs the part of a shortcode's name, so that a child theme can override it. */
const part =
  (name: string): Render =>
  (attributes, content, tools) =>
    getTemplatePart(`shortcodes/${name}`, null, { attributes, content, ...tools })

for (const name of ['recipe', 'recipes', 'form', 'video']) addShortcode(name, part(name))
addShortcode('gallery', part('gallery'), { bare: './' })
