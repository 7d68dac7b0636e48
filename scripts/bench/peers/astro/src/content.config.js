import { glob } from 'astro/loaders'
import { defineCollection } from 'astro:content'

export const collections = {
  recipes: defineCollection({ loader: glob({ pattern: '*.md', base: 'content/recipes' }) }),
}
