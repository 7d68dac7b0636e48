import { contentOf } from '../../inline-template/compiler/values.js'
import { Markup } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import type { Post } from '../../site/post.js'
import { type Context, context } from '../context.js'
import { copyPost } from '../copies.js'
import { findPost } from './post.js'

/** Calls `render` with each post as the current one. The posts default to those of this page. */
export function theLoop(
  render: (post: Post, index: number) => unknown,
  posts: readonly Post[] = getQueriedPosts(),
): Markup {
  if (typeof render !== 'function') {
    throw new ThemeError(
      'theLoop takes a function, and then any posts: theLoop(() => html`...`, posts).',
    )
  }
  const page = context()
  const outer = page.post
  const items = posts.map((post, index) => {
    page.post = findPost(post)
    if (!page.post) throw new ThemeError('theLoop takes posts, such as those from getPosts().')
    return render(copyPost(page.post), index)
  })
  page.post = outer
  return new Markup(contentOf(items))
}

const timesAsked = new WeakMap<Context, number>()
const MOST_TIMES_ASKED = 10_000
const ENDLESS_LOOP =
  'while (havePosts()) never ends here. Write the Loop as ${theLoop(() => html`...`)}.'

/** Whether this page's main loop has any posts. */
export function havePosts(): boolean {
  const page = context()
  const count = (timesAsked.get(page) ?? 0) + 1
  timesAsked.set(page, count)
  if (count > MOST_TIMES_ASKED + page.site.byId.size * 10) throw new ThemeError(ENDLESS_LOOP)
  return page.route.posts.length > 0
}

/** The posts of this page's main loop. */
export function getQueriedPosts(): Post[] {
  return context().route.posts.map(copyPost)
}
