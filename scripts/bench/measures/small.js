// Builds of a blog of the usual size, where fixed costs rule.
import { compareBuilds } from '../blogs.js'

export default ({ count = 100, runs = 5 }) => compareBuilds(count, runs)
