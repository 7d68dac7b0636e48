// Many readers at once, for the crash test and the benchmark.
import { Agent, request } from 'node:http'

function post(url, agent, fields) {
  const headers = {
    accept: 'application/json',
    'content-type': 'application/x-www-form-urlencoded',
  }
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent, headers }, (response) => {
      response
        .on('error', reject)
        .on('end', () => resolve(response.statusCode))
        .resume()
    })
      .on('error', reject)
      .end(new URLSearchParams(fields).toString())
  })
}

/**
 * Rates the recipe `soup` until `isDone(acknowledged)`. A connection stops at its first failure.
 * Each acknowledged post is given as its `message` and the `ms` that it took.
 */
export async function postMany(url, connections, isDone) {
  const agent = new Agent({ keepAlive: true })
  const acknowledged = []
  const failures = []
  let sent = 0
  async function reader() {
    while (!isDone(acknowledged)) {
      const message = `Message ${++sent}: I made this twice, the second time with more garlic.`
      const fields = { recipe: 'soup', rating: '4', message, _token: `token-${sent}` }
      const start = performance.now()
      const status = await post(url, agent, fields).catch((error) => error.code)
      if (status !== 200) return failures.push(status)
      acknowledged.push({ message, ms: performance.now() - start })
    }
  }
  await Promise.all(Array.from({ length: connections }, reader))
  agent.destroy()
  return { acknowledged, failures }
}
