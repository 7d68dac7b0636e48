import { addAction, enqueueStyle, html } from 'parboil'

addAction('enqueue_scripts', () => enqueueStyle('admin', 'style.css'))

// An empty icon keeps browsers from asking for one.
addAction('head', () => html`<link rel="icon" href="data:,">`)
