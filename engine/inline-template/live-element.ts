import type { Token } from 'parse5'
import { shortHash } from '../common/hash.js'
import type { Content, Live, Template } from './markup.js'
import { propsOf } from './prerender/trees.js'

const CODE = '(_ctx, _cache, $h, $p) => _createVNode($h[0], { ...$h[1] }, [$p.child(_ctx, $h[2])])'

const ELEMENT: Template = {
  id: shortHash(CODE),
  code: CODE,
  helpers: ['createVNode'],
  holes: [{ kind: 'data' }, { kind: 'data' }, { kind: 'child' }],
  isLive: false,
  uses: [],
  names: [],
  components: [],
  directives: [],
  origin: { stack: '', line: 1 },
}

/** An author's element around live markup. Its name and attributes are data, and are not compiled. */
export function liveElement(name: string, attributes: Token.Attribute[], content: Content): Live {
  const data = [name, propsOf(attributes)].map((value) => ({ json: JSON.stringify(value) }))
  return { template: ELEMENT, holes: [...data, { content }] }
}
