import { addAction, enqueueStyle, getLogoUrl, html, vueData } from 'parboil'
import { storageKey } from './lib/storage-key.js'

addAction('enqueue_scripts', () => {
  enqueueStyle('theme', 'style.css')
  vueData('minimumKey', storageKey('minimumRating'))
})

// An empty icon keeps browsers from asking for one.
addAction('head', () => html`<link rel="icon" href="${getLogoUrl() ?? 'data:,'}">`)
