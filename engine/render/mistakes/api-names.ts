import { nearMiss } from '../../common/near-miss.js'
import * as parboil from '../../index.js'

const CALLED_FOR_YOU = 'Parboil does this itself, so remove it.'
const ESCAPED = 'A hole in html`...` escapes its value, so remove it.'
const LOOP = 'Write the Loop as ${theLoop(() => html`...`)}.'

/** What stands for the functions of WordPress whose names do not lead to ours. */
const ADVICE: [names: string, advice: string][] = [
  ['the_post setup_postdata rewind_posts wp_reset_postdata wp_reset_query', LOOP],
  ['esc_html esc_attr esc_url esc_textarea', ESCAPED],
  ['wp_head wp_footer wp_body_open body_class language_attributes wp_title', CALLED_FOR_YOU],
  [
    'add_theme_support register_nav_menu register_nav_menus',
    'A theme need not declare this, so remove it.',
  ],
  ['default', "Import each by name, as in import { html } from 'parboil'."],
  ['echo print', 'Return html`...`, with values in its ${...} holes.'],
]
const COUNTERPARTS: [names: string, ours: string][] = [
  ['bloginfo get_bloginfo get_theme_mod', 'getOption'],
  ['WP_Query query_posts get_pages', 'getPosts'],
  ['get_post_meta', 'getField'],
  ['wp_nav_menu wp_get_nav_menu_items', 'getMenu'],
  ['the_tags the_category the_author get_the_tags get_the_category get_the_author', 'getTheTerms'],
  ['get_tags get_categories', 'getTerms'],
  ['the_time get_the_time', 'getTheDate'],
  ['get_the_content', 'theContent'],
  ['get_the_post_thumbnail', 'thePostThumbnail'],
  ['the_posts_pagination the_posts_navigation', 'paginateLinks'],
  ['get_template_directory_uri get_stylesheet_directory_uri get_stylesheet_uri', 'getThemeFileUri'],
  ['site_url get_site_url get_home_url', 'homeUrl'],
  ['comments_template get_comments', 'getReviews'],
  ['wp_localize_script', 'vueData'],
  ['_e _x esc_html__ esc_html_e esc_attr__ esc_attr_e', '__'],
]

const plain = (name: string): string => name.toLowerCase().replaceAll('_', '')
const lookUp = (table: [string, string][], name: string): string | undefined =>
  table.find(([names]) => names.split(' ').some((it) => plain(it) === plain(name)))?.[1]

export const isApiName = (name: string): boolean => Object.hasOwn(parboil, name)

/** Our function for a name that is spelled otherwise, as `the_title` or `wp_enqueue_style`. */
function counterpart(name: string): string | undefined {
  const bare = plain(name).replace(/^wp/, '')
  const spellings = [bare, `get${bare}`, bare.replace(/^(get)?the/, 'get')]
  const names = Object.keys(parboil)
  const found = spellings.flatMap((it) => names.filter((ours) => plain(ours) === it))
  return lookUp(COUNTERPARTS, name) ?? found[0] ?? nearMiss(name, names)
}

/** What to write in place of a name that `parboil` does not export, if that is known. */
export function adviceFor(name: string): string | undefined {
  const ours = counterpart(name)
  return lookUp(ADVICE, name) ?? (ours && `Use ${ours}, from 'parboil'.`)
}

export const noSuchExport = (name: string): string =>
  `'parboil' has no "${name}". ${adviceFor(name) ?? "Its functions are listed in Parboil's docs/developers/wordpress.md."}`
