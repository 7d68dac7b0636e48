import { expect, test } from 'vitest'
import { modelOf } from '../../test-support/model.js'
import { buildSite } from '../../test-support/site.js'
import { bodyClasses } from './document/body-class.js'
import * as conditionals from './tags/conditionals.js'
import { documentTitle } from './document/document-title.js'
import { templateCandidates } from './hierarchy.js'

const files = {
  'posts/news.md': 'date: 2024-03-10\ntags: [Quick, 辣]\nauthor: Sam Lee',
  'posts/wide.md': 'template: layouts/wide.php',
  'posts/饺子.md': '',
  'laksa.md': 'tags: quick\ncategory: Mains > Noodles\ncuisine: Malay\ncourse: Starter',
  'stew.md': '',
  'pages/about/index.md': '',
  'pages/about/team.md': '',
  'pages/gallery.md': 'template: layouts/wide',
  'pages/welcome.md': '',
  'pages/blog.md': '',
}
const settings = 'title: Site\ndescription: Motto\npostsPerPage: 1\ntaxonomies: [course]\n'
const blog = modelOf(files, settings)
const withFront = modelOf(files, `${settings}frontPage: welcome\npostsPage: blog`)

/** Each row: path | templates before index | body classes | true conditionals | title. */
const rows = (model, table) =>
  table
    .trim()
    .split('\n')
    .map((row) => [...row.split('|').map((cell) => cell.trim()), model])

test.each([
  ...rows(
    blog,
    `
/ | front-page home | home blog | FrontPage Home | Site – Motto
/page/2/ | front-page home | home blog paged paged-2 | FrontPage Home Paged | Site – Page 2 – Motto
/news/ | single-post-news single-post single singular | post-template-default single single-post postid-news | Single Singular | News – Site
/laksa/ | single-recipe-laksa single-recipe single singular | recipe-template-default single single-recipe postid-laksa | Single Singular | Laksa – Site
/wide/ | layouts/wide single-post-wide single-post single singular | post-template post-template-layouts post-template-wide single single-post postid-wide | PageTemplate Single Singular | Wide – Site
/饺子/ | single-post-饺子 single-post-%e9%a5%ba%e5%ad%90 single-post single singular | post-template-default single single-post postid-饺子 | Single Singular | 饺子 – Site
/welcome/ | page-welcome page singular | page-template-default page page-id-welcome | Page Singular | Welcome – Site
/about/ | page-about page singular | page-template-default page page-id-about page-parent | Page Singular | About – Site
/about/team/ | page-team page singular | page-template-default page page-id-about-team page-child parent-pageid-about | Page Singular | Team – Site
/gallery/ | layouts/wide page-gallery page singular | page-template page-template-layouts page-template-wide page page-id-gallery | Page PageTemplate Singular | Gallery – Site
/recipe/ | archive-recipe archive | archive post-type-archive post-type-archive-recipe | Archive PostTypeArchive | Recipes – Site
/post/page/2/ | archive-post archive | archive paged post-type-archive post-type-archive-post paged-2 post-type-paged-2 | Archive Paged PostTypeArchive | Posts – Page 2 – Site
/category/mains/ | category-mains category archive | archive category category-mains | Archive Category | Mains – Site
/category/mains/noodles/ | category-noodles category archive | archive category category-noodles | Archive Category | Noodles – Site
/tag/quick/ | tag-quick tag archive | archive tag tag-quick | Archive Tag | Quick – Site
/tag/quick/page/2/ | tag-quick tag archive | archive paged tag tag-quick paged-2 tag-paged-2 | Archive Paged Tag | Quick – Page 2 – Site
/tag/辣/ | tag-辣 tag-%e8%be%a3 tag archive | archive tag tag-辣 | Archive Tag | 辣 – Site
/cuisine/malay/ | taxonomy-cuisine-malay taxonomy-cuisine taxonomy archive | archive tax-cuisine term-malay | Archive Tax | Malay – Site
/course/starter/ | taxonomy-course-starter taxonomy-course taxonomy archive | archive tax-course term-starter | Archive Tax | Starter – Site
/author/sam-lee/ | author-sam-lee author archive | archive author author-sam-lee | Archive Author | Sam Lee – Site
/2024/ | date archive | archive date | Archive Date Year | 2024 – Site
/2024/03/ | date archive | archive date | Archive Date Month | March 2024 – Site
/2024/03/10/ | date archive | archive date | Archive Date Day | March 10, 2024 – Site
/search/ | search | search | Search | Search – Site
/404.html | 404 | error404 | 404 | Page not found – Site`,
  ),
  ...rows(
    withFront,
    `
/ | front-page page-welcome page singular | home page-template-default page page-id-welcome | FrontPage Page Singular | Site – Motto
/blog/ | home | blog | Home | Blog – Site
/blog/page/2/ | home | blog paged paged-2 | Home Paged | Blog – Page 2 – Site`,
  ),
])('%s tries %s', (path, templates, classes, truths, title, model) => {
  const route = model.site.routes.get(path)
  expect(templateCandidates(route).join(' ')).toBe(`${templates} index`)
  expect(JSON.parse(JSON.stringify(route))).toEqual(route)
  model.on(path, () => {
    expect(bodyClasses().join(' ')).toBe(classes)
    const names = Object.keys(conditionals).filter((name) => conditionals[name]())
    expect(
      names
        .map((name) => name.slice(2))
        .sort()
        .join(' '),
    ).toBe(truths)
    expect(documentTitle()).toBe(title)
  })
})

test.each([
  ['/laksa/', 'isSingle', ['Laksa'], true],
  ['/laksa/', 'isSingle', [['stew', 'laksa']], true],
  ['/laksa/', 'isSingle', ['stew'], false],
  ['/laksa/', 'isSingular', ['post'], false],
  ['/about/team/', 'isPage', ['about/team'], true],
  ['/about/team/', 'isPage', ['about'], false],
  ['/gallery/', 'isPageTemplate', ['layouts/wide'], true],
  ['/gallery/', 'isPageTemplate', ['default'], false],
  ['/about/', 'isPageTemplate', ['default'], true],
  ['/category/mains/noodles/', 'isCategory', ['mains'], false],
  ['/tag/quick/', 'isTag', ['Quick'], true],
  ['/tag/quick/', 'isTax', ['tag'], false],
  ['/cuisine/malay/', 'isTax', ['cuisine', 'malay'], true],
  ['/cuisine/malay/', 'isTax', ['cuisine', 'thai'], false],
  ['/author/sam-lee/', 'isAuthor', ['Sam Lee'], true],
  ['/recipe/', 'isPostTypeArchive', ['post'], false],
])('on %s, %s with %j is %s', (path, name, args, expected) => {
  expect(blog.on(path, () => conditionals[name](...args))).toBe(expected)
})

test('a build uses the chosen template, reports a missing one, and shows the menu', async () => {
  const site = await buildSite({
    'content/site.yml': 'menus:\n  primary:\n    - url: a\n      children: [b]',
    'content/pages/a.md': '---\ntemplate: layouts/wide\n---\n',
    'content/pages/b.md': '---\ntemplate: gone\n---\nStill here.',
    'content/soup.md': '---\ntags: [Quick]\nauthor: Sam\n---\n',
    'theme/layouts/wide.ts':
      "import { html } from 'parboil'\nexport default () => html`<main>Wide</main>`",
  })
  expect(site.stderr).toMatch(/content\/pages\/b\.md +Warning: There is no template "gone"/)
  expect(site.read('a/index.html')).toContain('>Wide<')
  expect(site.read('b/index.html')).toMatch(
    /href="\/a\/">A<[^]*href="\/b\/" aria-current="page">B<[^]*Still here/,
  )
  expect(site.read('search/index.html')).toContain('href="/tag/quick/"')
  expect(site.read('soup/index.html')).toContain('href="/author/sam/"')
})
