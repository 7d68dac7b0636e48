// The entry point of a build's threads.
import { loadEngine } from './load-engine.js'

export default (await loadEngine('worker')).runJob
