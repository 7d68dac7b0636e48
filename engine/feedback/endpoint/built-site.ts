import { readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { codeOf, messageOf, siteError } from '../../common/problems.js'
import {
  FEEDBACK_SITE_FILE,
  type FeedbackSite,
  feedbackSiteSchema,
} from '../../site/generated/feedback-schema.js'

/**
 * Returns a function that describes the latest build in `outDir`, or throws if there is none.
 * While a later build is under way, the function keeps giving the last whole description.
 */
export function followBuiltSite(outDir: string): () => FeedbackSite {
  const file = join(outDir, FEEDBACK_SITE_FILE)
  let latest: { stamp: string; site: FeedbackSite } | undefined

  function current(): FeedbackSite {
    try {
      const { ino, ctimeMs, size } = statSync(file)
      const stamp = `${ino} ${ctimeMs} ${size}`
      if (stamp !== latest?.stamp) {
        latest = { stamp, site: feedbackSiteSchema.parse(JSON.parse(readFileSync(file, 'utf8'))) }
      }
      return latest.site
    } catch (error) {
      if (latest) return latest.site
      throw siteError(basename(outDir), explain(error))
    }
  }

  current()
  return current
}

function explain(error: unknown): string {
  const code = codeOf(error)
  if (code === 'ENOENT') return 'The site has not been built yet. Run "parboil build" first.'
  if (code) return `The built site cannot be read (${messageOf(error)}).`
  return 'This build is damaged or from another version of Parboil. Run "parboil build" again.'
}
