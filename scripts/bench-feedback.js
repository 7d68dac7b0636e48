// Posts to `parboil serve` over loopback, kills it, and counts what its SQLite inbox holds.
import { postMany } from '../test-support/load.js'
import { buildSite, parboil, startParboil } from '../test-support/site.js'

const CONNECTIONS = 50
const SECONDS = 10

const { dir, status, stderr } = await buildSite({
  'content/site.yml': 'feedback:\n  perMinute: 1000000000\n',
  'content/soup.md': '# Soup\n\n## Ingredients\n\n- 1 leek\n\n## Steps\n\n1. Simmer.\n',
})
if (status !== 0) throw new Error(stderr)

const server = await startParboil('serve', dir)
const start = performance.now()
const elapsed = () => (performance.now() - start) / 1000
const url = `${server.url}api/feedback`
const { acknowledged, failures } = await postMany(url, CONNECTIONS, () => elapsed() > SECONDS)
const perSecond = acknowledged.length / elapsed()
server.process.kill('SIGKILL')
await server.stop()

const { stdout } = await parboil(['feedback', 'list', dir, '--json'])
const stored = new Set(JSON.parse(stdout).map(({ message }) => message))
const lost = acknowledged.filter(({ message }) => !stored.has(message)).length
const times = acknowledged.map(({ ms }) => ms).sort((a, b) => a - b)
const percentile = (share) => times[Math.ceil(times.length * share) - 1]?.toFixed(1)

console.log(`SQLite, ${CONNECTIONS} connections, ${SECONDS} s
${Math.round(perSecond)} submissions a second, p50 ${percentile(0.5)} ms, p99 ${percentile(0.99)} ms
${acknowledged.length} acknowledged, ${failures.length} failed, ${lost} lost`)
if (lost > 0 || failures.length > 0) process.exitCode = 1
