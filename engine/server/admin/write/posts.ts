import { posix } from 'node:path'
import { distinct, type Problem } from '../../../common/problems.js'
import { groupBy } from '../../../site/order.js'
import { heldBackOf } from '../../../site/source/load.js'
import { headOf } from '../../../site/source/parsed-file.js'
import { fold } from '../../../site/source/site-files.js'
import type { Preview } from '../../dev/preview.js'
import type { ListedPost, Posts } from '../screens.js'

/** Every Markdown file: those that cannot be read, then the newest. `problems` are of other files. */
export function listPosts(
  preview: Preview,
  content = preview.source.content,
): { posts: ListedPost[]; problems: Problem[] } {
  const { source } = preview
  const held = heldBackOf({ ...source, publishedAt: Date.now() })
  const byFile = groupBy(distinct(preview.problems), ({ file }) => [file])
  const dated = content.map((parsed) => {
    const { file } = parsed
    const { entry } = headOf(parsed)
    const post = {
      file,
      title: entry?.title ?? posix.basename(file),
      type: entry?.type ?? '',
      heldBack: (entry && held.get(entry)) ?? null,
      problems: byFile.get(file) ?? [],
    }
    byFile.delete(file)
    return { post, time: entry ? (entry.time ?? Number.MIN_SAFE_INTEGER) : Number.MAX_SAFE_INTEGER }
  })
  return {
    posts: dated.sort((a, b) => b.time - a.time).map(({ post }) => post),
    problems: [...byFile.values()].flat(),
  }
}

/** A file that is gone still opens, since the browser may hold unsaved text for it. */
export function missingPost(file: string): ListedPost {
  const message = 'The site has no such file. It may have been renamed or deleted.'
  return {
    file,
    title: posix.basename(file),
    type: '',
    heldBack: null,
    problems: [{ level: 'error', file, message }],
  }
}

export function matches(post: ListedPost, { q, show }: Posts['filter']): boolean {
  if (show === 'drafts' && post.heldBack === null) return false
  if (show === 'problems' && post.problems.length === 0) return false
  return fold(`${post.title} ${post.file}`).includes(fold(q.trim()))
}
