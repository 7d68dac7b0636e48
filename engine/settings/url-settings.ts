import { z } from 'zod'
import { text } from '../formats/data/schema.js'

const TAGS = ['postname', 'year', 'monthnum', 'day', 'category', 'author', 'type']
const PATTERN = new RegExp(String.raw`^(?:%(?:${TAGS.join('|')})%|[\p{L}\p{N}/_-])+(\.html)?$`, 'u')
const ARCHIVES = ['type', 'year', 'month', 'day'] as const

/** Names that already mean something at the start of an address, or in front matter. */
const TAKEN = new Set([
  ...['api', 'assets', 'feed', 'page', 'search', 'thank-you', 'title', 'slug', 'id', 'type'],
  ...['excerpt', 'date', 'draft', 'image', 'maxrating', 'aliases', 'template'],
])

const list = z.union([z.array(text), text.transform((value) => value.split(/\s*,\s*/))])

export const permalink = text
  .toLowerCase()
  .regex(PATTERN)
  .includes('%postname%')
  .refine((value) => !/\/\.html$/.test(value))
  .transform((value) => `/${value}${value.endsWith('.html') ? '' : '/'}`.replace(/\/+/g, '/'))
  .default('/%postname%/')
  .describe(
    'a path with %postname% in it, like /%year%/%postname%/. The tags are ' +
      TAGS.map((tag) => `%${tag}%`).join(', '),
  )

export const taxonomies = list
  .refine((names) =>
    names.every((name) => /^[a-z][\w-]{0,31}$/i.test(name) && !TAKEN.has(name.toLowerCase())),
  )
  .default([])
  .describe('a list of single words that mean nothing else to Parboil, like [course, diet]')

export const archives = list
  .pipe(z.array(z.enum(ARCHIVES)))
  .optional()
  .describe(`a list of some of ${ARCHIVES.join(', ')}, like [type, year], or [] for none`)
