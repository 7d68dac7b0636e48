// Usage: npm run bench -- [MEASURE...] [--runs N] [--count N]
// A measure is a file in measures/. It takes these two options, and returns the rows of a table.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { parboil } from '../../test-support/site.js'

const all = readdirSync(new URL('measures', import.meta.url)).map((file) => basename(file, '.js'))
const { values, positionals } = parseArgs({
  options: { runs: { type: 'string' }, count: { type: 'string' } },
  allowPositionals: true,
})
const options = Object.fromEntries(Object.entries(values).map(([key, it]) => [key, Number(it)]))
const isWhole = (number) => Number.isInteger(number) && number > 0
if (!positionals.every((name) => all.includes(name)) || !Object.values(options).every(isWhole)) {
  console.error(`Usage: npm run bench -- [${all.join('|')}]... [--runs N] [--count N]`)
  process.exit(2)
}

// The engine bundles itself on first use, which is no part of a build.
await parboil(['--version'])
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
for (const name of positionals.length > 0 ? positionals : all) {
  const { default: measure } = await import(`./measures/${name}.js`)
  console.log(`\n${name}`)
  console.table(await measure(options))
}
