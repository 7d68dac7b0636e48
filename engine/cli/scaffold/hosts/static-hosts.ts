import { stringify } from 'smol-toml'
import { ASSET_FOLDER } from '../../../common/folders.js'
import { PUBLISHED_HEADERS } from '../../../server/security.js'
import { FORMSPREE, type Host, NODE_VERSION, PUSH } from './host.js'

/** The headers that `serve` sends, by the addresses that get them. */
const HEADERS = Object.entries({
  '/*': PUBLISHED_HEADERS,
  [`/${ASSET_FOLDER}*`]: { 'cache-control': 'public, max-age=31536000, immutable' },
})

export const netlify: Host = {
  files: () => ({
    'netlify.toml': stringify({
      build: { command: 'npm run build', publish: '_site', environment: { NODE_VERSION } },
      headers: HEADERS.map(([path, values]) => ({ for: path, values })),
    }),
  }),
  steps: [PUSH, 'In Netlify, add a project and import that repository. Change no setting.'],
  forms: 'feedback: { service: netlify } and enable form detection under Forms in Netlify',
}

export const cloudflare: Host = {
  files: () => ({
    '.node-version': `${NODE_VERSION}\n`,
    'static/_headers': HEADERS.flatMap(([path, values]) => [
      `${path}\n`,
      ...Object.entries(values).map(([name, value]) => `  ${name}: ${value}\n`),
    ]).join(''),
  }),
  steps: [
    PUSH,
    'In Cloudflare, choose Workers & Pages, create a Pages project, and import that repository.',
    'Give "npm run build" as the build command, and "_site" as the output directory.',
  ],
  forms: FORMSPREE,
}
