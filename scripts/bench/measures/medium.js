// Builds of a big blog.
import { compareBuilds } from '../blogs.js'

export default ({ count = 1000, runs = 3 }) => compareBuilds(count, runs)
