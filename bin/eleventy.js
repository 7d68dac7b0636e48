import { loadEngine } from './load-engine.js'

// No top-level `await`, so that a CommonJS configuration can `require` this file.
export default async function parboil(config, options = {}) {
  const { addSite } = await loadEngine('eleventy')
  addSite(config, { site: options.site })
}

export { parboil as 'module.exports' }
