import type { Parser } from '../formats/markdown/markdown.js'
import type { Markup } from '../inline-template/markup.js'
import type { Post } from '../site/post.js'

/** Only markup is printed, so text is a mistake. The rest is what `&&` and side effects leave. */
type Printed = Markup | readonly Printed[] | '' | number | boolean | null | undefined | void

/** The callback of each built-in action. */
export interface Actions {
  enqueue_scripts: () => unknown
  wp_enqueue_scripts: () => unknown
  head: () => Printed
  wp_head: () => Printed
  header: () => Printed
  wp_body_open: () => Printed
  main: () => Printed
  footer: () => Printed
  wp_footer: () => Printed
  markdown_it: (markdown: Parser) => unknown
}

/** The callback of each built-in filter. As methods, they may declare a narrower value. */
export interface Filters {
  template_hierarchy(names: string[]): readonly string[]
  document_title(title: string): string
  body_class(classes: string[]): readonly string[]
  the_title(title: string, post: Post): string
  get_the_excerpt(excerpt: string, post: Post): string
  the_content(content: Markup, post: Post): Markup
  json_ld(data: Record<string, unknown>): object | null
}
