import { Markup } from '../engine/inline-template/markup.js'
import { Prerenders } from '../engine/render/prerenders.js'

/** Prerenders markup with components from `find`. Calls of one such function share outlines. */
export function prerenderWith(find, warnTheme = () => {}) {
  const prerenders = new Prerenders(
    () => ({ component: find, globals: {}, appPlugins: [] }),
    new Map(),
  )
  return (markup, state = {}) => prerenders.render(Markup.contentOf(markup), { state, warnTheme })
}
