import { addAction, enqueueStyle, getOption, vueData } from 'parboil'

addAction('enqueue_scripts', () => {
  enqueueStyle('theme', 'style.css')
  // Readers' ratings are stored under this name, so it must outlast a change of the site's title.
  vueData('storageNamespace', getOption('url') || getOption('basePath'))
})
