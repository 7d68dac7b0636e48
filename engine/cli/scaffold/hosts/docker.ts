import { bare, IGNORED } from '../package/gitignore.js'
import { type Host, NODE_VERSION } from './host.js'

const DOCKERFILE = `FROM node:${NODE_VERSION}-slim
WORKDIR /site
RUN chown node:node .
USER node

COPY --chown=node:node package.json package-lock.json ./
COPY --chown=node:node vendor vendor
RUN npm ci
COPY --chown=node:node . .
RUN mkdir -p data content/reviews && npm run build

# The inbox, and the reviews that you approve. Mount both, as compose.yaml does,
# or they are lost when the container is replaced.
VOLUME ["/site/data", "/site/content/reviews"]
EXPOSE 8080

# It builds again, since the mounted reviews may be newer than the image.
CMD ["sh", "-c", "npm run build && exec node_modules/.bin/parboil serve --host 0.0.0.0"]
`

const COMPOSE = `services:
  blog:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 15s
    # For a proxy on this machine, which adds HTTPS.
    ports: ['127.0.0.1:8080:8080']
    # PARBOIL_ADMIN_PASSWORD, and where notices go.
    env_file: .env
    volumes:
      - ./data:/site/data
      - ./content/reviews:/site/content/reviews
    depends_on:
      folders: { condition: service_completed_successfully }

  # Lets the blog, which does not run as root, write to its two folders.
  folders:
    image: node:${NODE_VERSION}-slim
    command: chown -R node /folders
    volumes:
      - ./data:/folders/data
      - ./content/reviews:/folders/reviews
`

export const docker: Host = {
  files: () => ({
    Dockerfile: DOCKERFILE,
    'compose.yaml': COMPOSE,
    '.dockerignore': ['.git', ...IGNORED.map(bare), ''].join('\n'),
  }),
  steps: [
    'Commit these files, and clone the site on your server.',
    "There, write PARBOIL_ADMIN_PASSWORD='a long password' in a file called .env.",
    'Run "docker compose up -d --build", and put a proxy with HTTPS before port 8080.',
    'Behind that proxy, set feedback: { trustProxy: true } in content/site.yml.',
  ],
}
