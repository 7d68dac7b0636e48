import type { Settings } from '../settings/settings.js'

/** Whether a site's forms post to its own address, where only `serve` would answer. */
export const needsEndpoint = ({ feedback }: Settings): boolean =>
  feedback.enabled && feedback.service === 'parboil' && !feedback.endpoint
