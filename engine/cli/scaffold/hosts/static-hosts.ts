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
  steps: [
    PUSH,
    'In Netlify, choose Add new project > Import an existing project. Change no setting.',
    'Under Forms, choose "Enable form detection", and publish again. Until then no form works.',
  ],
  forms: 'feedback: { service: netlify }',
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
    'In Cloudflare, choose Workers & Pages > Create application > Pages, and connect that repository.',
    'Give "npm run build" as the build command, and "_site" as the output directory.',
  ],
  forms: FORMSPREE,
}
