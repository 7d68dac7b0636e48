#!/usr/bin/env node
import { root } from './build-engine.js'
import { loadEngine, useBundle } from './load-engine.js'

// A closed pipe, as in `parboil feedback list | head`, is no error.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error
})

const args = process.argv.slice(2)
if (args[0] === 'build' && !args.some((it) => /^(-h|--help|--version)$/.test(it))) await useBundle()
const { main } = await loadEngine('cli').catch((error) => {
  if (!/^(ERR_)?MODULE_NOT_FOUND$/.test(error.code)) throw error
  console.error(error.message.split('\n')[0])
  console.error(
    `Parboil's packages are not installed. Run "npm ci" in ${root.split(/.node_modules/)[0]}`,
  )
  process.exit(1)
})
process.exitCode = await main(args)
