// bin/bundle/ takes in a package that is imported like this, and leaves out one from `import()`.
export { default } from '@11ty/eleventy'
