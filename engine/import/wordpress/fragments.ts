import { decodeAddress } from '../../formats/markdown/targets.js'

/** The ids that recipe plugins give their cards, which is where "Jump to recipe" leads. */
const CARD =
  /#(wprm-recipe-container-\d+|tasty-recipes-\d+(-jump-target)?|wpzoom-recipe-card|mv-creation-\d+(-jtr)?)$/
/** A browser or a recipe's page has these. */
const USUAL = /^(|top|recipe|ingredients)$/

/** An address in a post, with the `#` part that the new site has. `content` is the post's HTML. */
export function withNewFragment(
  url: string,
  content: string,
  note: (message: string) => void,
): string {
  if (!/^(#|\/(?!\/))/.test(url)) return url
  const address = url.replace(CARD, '#recipe')
  if (!address.startsWith('#')) return address
  const id = decodeAddress(address.slice(1))
  const isInPost = ['"', "'"].some((quote) => content.includes(`=${quote}${id}${quote}`))
  if (!USUAL.test(id) && !isInPost) {
    note(
      `The link to ${address} led to a part of the old theme or of a plugin. Correct it, or remove it.`,
    )
  }
  return address
}
