import { addAction, enqueueStyle, getOption, vueData } from 'parboil'

addAction('enqueue_scripts', () => {
  enqueueStyle('theme', 'style.css')

  // Readers' ratings are stored under this name, so it must outlast a new title or a move to https.
  const url = getOption('url')
  vueData('storageNamespace', `${url ? new URL(url).host : ''}${getOption('basePath')}`)
})
