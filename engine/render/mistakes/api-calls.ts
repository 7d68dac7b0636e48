import type { CallExpression, Node } from '@babel/types'
import { nearMiss } from '../../common/near-miss.js'
import { ownName } from '../../template-api/hook-table.js'
import { FILTER_NAMES } from '../../template-api/mistakes/hook-results.js'
import { isApiName, noSuchExport } from './api-names.js'
import { type Finding, isFunction, memberName, nameOf, type Source, stringOf } from './source.js'

const BUILT_IN = ['enqueue_scripts', 'head', 'header', 'main', 'footer', ...FILTER_NAMES]
const WORDPRESS_SPELLINGS = ['wp_enqueue_scripts', 'wp_head', 'wp_body_open', 'wp_footer']

/** Hooks of WordPress that Parboil never runs, and what to do. */
const WORDPRESS_HOOKS = new Map(
  Object.entries({
    'init after_setup_theme widgets_init wp_loaded': 'Put its code at the top of functions.ts.',
    'wp template_redirect wp_print_styles wp_print_scripts wp_enqueue_styles':
      'Use "enqueue_scripts", which runs first on each page.',
    'wp_title pre_get_document_title document_title_parts': 'Use the filter "document_title".',
    'the_excerpt excerpt_length excerpt_more': 'Use the filter "get_the_excerpt".',
    'template_include single_template page_template': 'Use the filter "template_hierarchy".',
    pre_get_posts: 'Set postsPerPage in site.yml, or make a list with getPosts().',
    post_class: 'Write the class in the part that shows the post.',
    'wp_nav_menu_items nav_menu_css_class': 'Write the markup of the menu from getMenu().',
  }).flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice])),
)

const callsOf = (source: Source, ...names: string[]): CallExpression[] =>
  source.nodes
    .filter((node) => node.type === 'CallExpression')
    .filter((node) => names.includes(source.apiName(node.callee) ?? ''))

/** The hooks that a file runs itself. Undefined stands for a name that it works out. */
export const hooksRunBy = (source: Source): (string | undefined)[] =>
  callsOf(source, 'doAction', 'applyFilters').map((call) => stringOf(call.arguments[0]))

export function* idleHooks(source: Source, ownHooks: Set<string | undefined>): Generator<Finding> {
  if (ownHooks.has(undefined)) return
  for (const call of callsOf(source, 'addAction', 'addFilter')) {
    const name = stringOf(call.arguments[0])
    if (!name || ownHooks.has(name) || BUILT_IN.includes(ownName(name))) continue
    const meant = nearMiss(name, [...BUILT_IN, ...WORDPRESS_SPELLINGS])
    const fix = WORDPRESS_HOOKS.get(name) ?? (meant && `Did you mean "${meant}"?`)
    if (fix) yield [call, `Nothing runs the hook "${name}". ${fix}`]
  }
}

/** Whether a name is read as a value here. */
function isRead(node: Node, parent: Node | undefined): boolean {
  if (!parent || /^(Import|Export)\w*Specifier$/.test(parent.type)) return false
  const isKey =
    ('property' in parent && parent.property === node) || ('key' in parent && parent.key === node)
  return !isKey || ('computed' in parent && parent.computed === true)
}

export function* unknownImports(source: Source): Generator<Finding> {
  for (const node of source.nodes) {
    const name = node.type === 'Identifier' && source.apiName(node)
    // With `typeof`, a theme asks whether this release has the name.
    if (!name || isApiName(name) || source.text.includes(`typeof ${node.name}`)) continue
    if (isRead(node, source.parentOf(node))) yield [node, noSuchExport(name)]
  }
}

const isTrue = (node: Node | undefined): boolean => node?.type === 'BooleanLiteral' && node.value

/** Arguments that WordPress's function takes, and that ours would pass over. */
export function* ignoredArguments(source: Source): Generator<Finding> {
  for (const call of callsOf(source, 'enqueueScript', 'registerScript')) {
    const [, , , fourth, fifth] = call.arguments
    if (isTrue(fourth) || isTrue(fifth) || fifth?.type === 'ObjectExpression') {
      yield [call, 'A script takes no version, and its fourth argument is { inFooter: true }.']
    }
  }
  for (const call of callsOf(source, 'enqueueStyle', 'registerStyle')) {
    if ((stringOf(call.arguments[4]) ?? 'all') !== 'all') {
      yield [
        call,
        'A stylesheet takes no version or media. Remove them, and write @media in the file.',
      ]
    }
  }
  for (const call of callsOf(source, 'getTheDate')) {
    if (stringOf(call.arguments[0])) {
      yield [
        call,
        "getTheDate() takes the options of Intl.DateTimeFormat, as in getTheDate({ dateStyle: 'long' }).",
      ]
    }
  }
}

const POST_FIELDS = new Map([
  ['ID', 'post.id'],
  ['post_title', 'post.title'],
  ['post_name', 'post.slug'],
  ['post_date', 'post.date'],
  ['post_type', 'post.type'],
  ['post_parent', 'post.parent'],
  ['post_excerpt', 'post.excerpt'],
  ['post_content', 'theContent()'],
])

/** WordPress's fields, read from what is one of our posts. */
export function* postFields(source: Source): Generator<Finding> {
  // Such a file may have WordPress's own data.
  if (/getGlobalData|\.json\b/.test(source.text)) return
  for (const node of source.nodes) {
    if (node.type !== 'MemberExpression') continue
    const { object } = node
    const isPost =
      object.type === 'CallExpression'
        ? source.apiName(object.callee) === 'getPost'
        : nameOf(object) === 'post'
    const ours = isPost && POST_FIELDS.get(memberName(node) ?? '')
    if (ours) yield [node, `A post has no ${memberName(node)}. Write ${ours}.`]
  }
}

/** For functions.ts, which is run and not called. */
export function* uncalledExport({ nodes }: Source): Generator<Finding> {
  const exported = nodes.find((node) => node.type === 'ExportDefaultDeclaration')
  if (exported && isFunction(exported.declaration)) {
    yield [exported, 'Nothing calls this function. Move its code to the top level of the file.']
  }
}
