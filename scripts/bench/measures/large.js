// Builds of a huge blog, and their memory.
import { compareBuilds } from '../blogs.js'

export default ({ count = 10_000, runs = 3 }) =>
  compareBuilds(count, runs, ['eleventy', 'hugo', 'astro'])
