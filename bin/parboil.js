#!/usr/bin/env node
import { loadEngine } from './load-engine.js'

// A closed pipe, as in `parboil feedback list | head`, is no error.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error
})

const { main } = await loadEngine('cli')
process.exitCode = await main(process.argv.slice(2))
