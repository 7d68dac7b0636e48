import { momentIn } from '../../../formats/time-zone.js'
import { FORMSPREE, type Host, NODE_VERSION, PUSH } from './host.js'

/** A daily time in UTC that is soon after midnight in a zone, in summer and in winter. */
export function afterMidnight(zone: string): string {
  const year = new Date().getUTCFullYear()
  const delays = [0, 6].map((month) => {
    const midnight = Date.UTC(year, month, 15)
    return momentIn(zone, midnight) - midnight
  })
  // GitHub is busiest on the hour, and may then drop a run.
  const time = new Date(Math.max(...delays) + 17 * 60_000)
  return `${time.getUTCMinutes()} ${time.getUTCHours()} * * *`
}

const PERMISSIONS = `permissions:
  contents: read
  pages: write
  id-token: write`

const daily = (zone: string): string => `name: Publish scheduled posts

# GitHub switches this off in a public repository that has been quiet for 60 days.
# It is apart from publish.yml, so that a push still publishes then.
on:
  schedule:
    # In UTC. It is soon after midnight in ${zone}.
    - cron: '${afterMidnight(zone)}'

${PERMISSIONS}

jobs:
  publish:
    uses: ./.github/workflows/publish.yml
`

const PUBLISH = `name: Publish

on:
  push:
    branches: [main, master]
  workflow_dispatch:
  workflow_call:

${PERMISSIONS}

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${NODE_VERSION}
          cache: npm
      - uses: actions/configure-pages@v6
        id: pages
      # Keeps resized pictures. A saved cache never changes, so each run saves a new one.
      - uses: actions/cache@v6
        with:
          path: .cache
          key: parboil-\${{ github.run_id }}
          restore-keys: parboil-
      - run: npm ci
      - run: npm run build
        env:
          # Where GitHub shows the site, with any /folder/. It replaces url in content/site.yml.
          PARBOIL_URL: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          # For .well-known/
          include-hidden-files: true
      - uses: actions/deploy-pages@v5
        id: deploy
`

export const github: Host = {
  files: ({ dateZone }) => ({
    '.github/workflows/publish.yml': PUBLISH,
    '.github/workflows/daily.yml': daily(dateZone),
  }),
  steps: [
    PUSH,
    'In the repository, choose Settings > Pages, and set Source to "GitHub Actions".',
    'Choose Actions > Publish > Run workflow. From now on each push publishes.',
  ],
  forms: FORMSPREE,
  knowsUrl: true,
}
