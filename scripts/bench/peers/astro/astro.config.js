export default { outDir: '_site', cacheDir: '.cache' }
