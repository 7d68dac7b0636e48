const set = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/))

export const VOID = set('area br col embed hr img input param source track wbr')

/** Left open, these hide what follows. They end where they start. */
export const HIDING = set(`
  audio button canvas datalist dialog iframe meter noscript object progress rp template video`)

/** Left open, these capture what follows. They end with their block of raw HTML. */
export const CAPTURING = set('a details fieldset form marquee math pre select svg table')

export const INLINE = set(`
  a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr q rt ruby
  s samp small span strike strong sub sup time tt u var wbr`)

/** The elements that a body may have. */
export const ALLOWED = new Set([
  ...VOID,
  ...HIDING,
  ...CAPTURING,
  ...INLINE,
  ...set(`
    address article aside blockquote caption center colgroup dd div dl dt figcaption figure footer
    h1 h2 h3 h4 h5 h6 header hgroup legend li main map menu nav ol optgroup option output p picture
    search section summary tbody td tfoot th thead tr ul`),
])

/** Shown as text even inside SVG and MathML: GFM's tag filter, and what acts on the whole page. */
export const FORBIDDEN = set(`
  script style textarea title xmp noembed noframes plaintext
  base body frame frameset head html link meta animate set`)

export const BOOLEAN_ATTRIBUTES = set(`
  allowfullscreen alt autofocus autoplay border checked contenteditable controls disabled download
  hidden inert itemscope loop multiple muted novalidate nowrap open playsinline readonly required
  reversed sandbox selected`)

export const URL_ATTRIBUTES = set('action background cite data formaction href poster src value')
