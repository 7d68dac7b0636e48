import { loadEngine } from './load-engine.js'

export async function createFeedbackHandler(options = {}) {
  const { openFeedbackHandler } = await loadEngine('feedback')
  return openFeedbackHandler(options.site)
}
