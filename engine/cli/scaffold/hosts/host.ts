import type { Settings } from '../../../settings/settings.js'
import type { Files } from '../create-files.js'

/** What a site needs in order to be published at one host. */
export interface Host {
  files(settings: Settings): Files
  /** What is left for the author to do. */
  steps: string[]
  /** What makes forms work, at a host that runs no server. */
  forms?: string
  /** True if the host tells the build the site's address. */
  knowsUrl?: boolean
}

export const NODE_VERSION = '22'

export const PUSH =
  'Commit these files, and push the site to GitHub. In a public repository, anyone can read your drafts.'

export const FORMSPREE =
  'feedback: { service: formspree, endpoint: ADDRESS } with the address of a form at Formspree'
