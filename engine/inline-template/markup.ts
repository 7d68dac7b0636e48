import { noteString } from './mistakes/stringified.js'
import type { Origin } from './theme-error.js'

/** How a template uses one of its holes. */
export type HoleKind =
  | { kind: 'data' }
  /** Data that is the whole of an element's attribute, and that no code can see. */
  | { kind: 'attribute' }
  /** Data that is the whole of a prop, and that only its component can see. */
  | { kind: 'prop'; component: string; name: string }
  /** Markup in the same scope. */
  | { kind: 'child' }
  /** The same, in a component's slot, where the component may look into it. */
  | { kind: 'slot' }
  /** The inline template of a component. */
  | { kind: 'inline'; component: string; isLate: boolean }

/** A component's tag in a template, with what it is given. */
export interface ComponentUse {
  tag: string
  line: number
  /** By name in camel case. A value is fixed JSON, the index of a hole, or unknown. */
  given: Map<string, { name: string; value: string | number | undefined; isBound: boolean }>
  /** Whether it has a `v-bind` that may give any prop. */
  hasOthers: boolean
  /** Whether a `v-if` or `v-for` may keep it off the page. */
  isConditional: boolean
}

/** The Vue render function of a piece of fixed theme markup. */
export interface Template {
  /** A hash of `code`, so the same whatever page met it first. */
  id: string
  /** The source of a `Render` function, which calls each of `helpers` with `_` before its name. */
  code: string
  helpers: string[]
  holes: HoleKind[]
  /** What the markup reads from its scope, and the components and directives that it uses. */
  names: string[]
  components: string[]
  directives: string[]
  uses: ComponentUse[]
  /** The components that it uses with `hydrate`, if any. */
  late?: { name: string; when: string }[]
  /** False if it only carries other markup, and has no Vue syntax of its own. */
  isLive: boolean
  /** Whether it may come out as bare text, which a space beside it would join. */
  mayBeText?: boolean
  origin: Origin
}

/** A template with the values of its holes: JSON for data holes, and `Content` for the others. */
export interface Live {
  template: Template
  holes: ({ json: string } | { content: Content; fragment?: string; parent?: string })[]
}

/** Finished HTML, live markup, or a run of both with no two strings side by side. */
export type Content = string | Live | (string | Live)[]

/** Balanced HTML, as returned by `html`, `raw` and every template part. */
export class Markup {
  readonly #content: Content

  constructor(content: Content) {
    this.#content = content
  }

  /** Trust rests on a private field, which data from a file cannot forge. */
  static contentOf(value: unknown): Content | undefined {
    const isMarkup = typeof value === 'object' && value !== null && #content in value
    return isMarkup ? value.#content : undefined
  }

  /** The HTML of markup that has no Vue syntax in it. */
  toString(): string {
    if (typeof this.#content === 'string') return noteString(this.#content)
    throw new Error(
      "Markup with Vue syntax cannot become a string. Remove .join('') or +, and put the markup, " +
        'or the list of it, in a hole of html`...`.',
    )
  }
}

export function joinContent(pieces: Content[]): Content {
  const joined: (string | Live)[] = []
  let text = ''
  function add(piece: string | Live): void {
    if (typeof piece === 'string') return void (text += piece)
    if (text) joined.push(text)
    joined.push(piece)
    text = ''
  }
  for (const piece of pieces) {
    if (Array.isArray(piece)) piece.forEach(add)
    else add(piece)
  }
  if (text) joined.push(text)
  return joined.length > 1 ? joined : (joined[0] ?? '')
}
