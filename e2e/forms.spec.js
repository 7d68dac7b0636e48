import { expect, test } from '@playwright/test'
import { card, rate, recipe, serveSite, star } from './reader.js'

const SETTINGS = `feedback:
  perMinute: 1000
forms:
  feedback:
    title: Tell the cook
    fields:
      - message
      - { name: problem, label: What went wrong?, required: true, when: rating <= 2 }
  contact:
    title: Write to me
    thanks: Got it {{ 1 + 1 }}
    fields:
      - { name: topic, required: true }
      - { name: diet, options: [Vegan, Other] }
      - { name: milk, type: radio, options: [Oat, Soy], required: true, when: diet = Vegan }
      - { name: brand, required: true, when: milk = Oat }
      - { name: days, type: checkbox, options: [Mon, Tue], required: true, when: subscribe }
      - { name: subscribe, type: checkbox }
`
const RECIPES = {
  'content/soup.md': recipe('Soup'),
  'content/stew.md': recipe('Stew', 'maxRating: 7'),
}
const send = (scope) => scope.locator('[type=submit]:visible').click()
const stored = (page) => page.evaluate(() => JSON.stringify(localStorage))
const posted = async (page, action) => {
  const [request] = await Promise.all([
    page.waitForRequest((it) => it.method() === 'POST'),
    action(),
  ])
  return new URLSearchParams(request.postData())
}

test.describe('forms from site.yml', () => {
  const site = serveSite({
    ...RECIPES,
    'content/site.yml': SETTINGS,
    'content/pages/contact.md': '---\ntitle: Contact\nform: contact\n---\nHello.\n',
    'content/pages/many.md': '---\ntitle: Many\n---\nHello.\n',
    'theme/page-many.ts': `import { getTemplatePart, html } from 'parboil'
      const form = (args) => getTemplatePart('components/site-form', null, { name: 'contact', ...args })
      const preset = { title: 'Cakes', button: 'Order', values: { topic: 'Cake', diet: 'Vegan' } }
      export default () => html\`<main>\${[form(), form(), form(preset)]}</main>\``,
  })
  const received = async (text) =>
    (await site.inbox()).filter((it) => JSON.stringify(it).includes(text))

  test('a low rating asks what went wrong, and a high one does not send it', async ({ page }) => {
    await site.open(page, 'soup/')
    const problem = page.getByLabel('What went wrong?')
    await star(page, 2).check()
    await send(page)
    await expect(problem).toBeFocused()
    await problem.fill('Salty')
    await star(page, 3).check()
    await expect(problem).toBeHidden()
    expect((await posted(page, () => send(page))).has('problem')).toBe(false)
    await expect(page.getByText('Thank you')).toBeVisible()
  })

  test('a form with its own title says that a note may be published, and sends its scale', async ({
    page,
  }) => {
    await site.open(page, 'stew/')
    await star(page, 7).check()
    await expect(page.getByText('Tell the cook')).toBeVisible()
    await expect(page.getByText('may be published under the name you give')).toBeVisible()
    expect((await posted(page, () => send(page))).get('_maxRating')).toBe('7')
  })

  test('conditions chain, and one tick satisfies a group', async ({ page }) => {
    await site.open(page, 'contact/')
    await page.getByLabel('Topic').fill('Chain')
    await page.getByLabel('Diet').selectOption('Vegan')
    await page.getByLabel('Oat').check()
    await page.getByLabel('Subscribe').check()
    await expect(page.getByLabel('Brand')).toBeVisible()
    await page.getByLabel('Diet').selectOption('Other')
    await expect(page.getByLabel('Brand')).toBeHidden()
    await send(page)
    await expect(page.getByLabel('Mon')).toBeFocused()
    await page.getByLabel('Tue').check()
    const body = await posted(page, () => send(page))
    expect([...body.keys()].join()).toBe('topic,diet,days,subscribe,_form,_gotcha,_token')
    await expect(page.getByText('Got it {{ 1 + 1 }}')).toBeVisible()
    await expect(page.getByLabel('Tue')).toBeHidden()
  })

  test('each copy of a form has its own settings and draft', async ({ page }) => {
    await site.open(page, 'many/')
    const form = (index) => page.locator('.site-form').nth(index)
    await form(1).getByLabel('Topic').fill('Second')
    await form(1).getByLabel('Diet').selectOption('Vegan')
    await form(1).getByLabel('Soy').check()
    await expect.poll(() => stored(page)).toContain('Soy')
    await site.open(page, 'many/')
    await expect(form(1).getByLabel('Soy')).toBeChecked()
    await expect(form(1).getByLabel('Soy')).toBeVisible()
    for (const [index, topic] of ['', 'Second', 'Cake'].entries()) {
      await expect(form(index).getByLabel('Topic')).toHaveValue(topic)
    }
    await expect(form(2).getByLabel('Oat')).toBeVisible()
    await expect(form(2).getByRole('button')).toHaveText('Order')
  })

  test('a lost answer, a reload and a retry store one submission', async ({ page }) => {
    const loseAnswer = (route) => route.fetch().then(() => route.abort())
    await page.route('**/api/feedback', loseAnswer, { times: 1 })
    await site.open(page)
    const soup = card(page, 'Soup')
    await star(soup, 4).check()
    await soup.getByLabel('Message').fill('Only once')
    await send(soup)
    await expect(soup).toContainText('could not be reached')
    await site.open(page)
    await expect(soup.getByLabel('Message')).toHaveValue('Only once')
    await expect(page.locator('.feedback-form:visible')).toHaveCount(1)
    await send(soup)
    await expect(soup).toContainText('Thank you')
    expect(await received('Only once')).toHaveLength(1)
    expect(await stored(page)).not.toContain('draft:')

    await soup.getByLabel('Message').fill('Only once')
    await send(soup)
    await expect(soup).toContainText('Thank you')
    expect(await received('Only once')).toHaveLength(2)
  })

  test('code that fails to load keeps the text, and can be tried again', async ({ page }) => {
    await page.route('**/form-session*', (route) => route.abort())
    await site.open(page, 'contact/')
    await page.getByLabel('Topic').fill('Tunnel')
    await send(page)
    await expect(page.getByText('could not be reached')).toBeVisible()
    await page.unrouteAll()
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByText('Got it')).toBeVisible()
    expect(await received('Tunnel')).toHaveLength(1)
  })

  test.describe('without JavaScript', () => {
    test.use({ javaScriptEnabled: false })

    test('all fields show, and no conditional one blocks', async ({ page }) => {
      await page.goto(site.url('contact/'))
      await page.getByLabel('Topic').fill('Plain')
      await page.getByLabel('Brand').fill('Unasked')
      await send(page)
      await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
      expect(await received('Unasked')).toHaveLength(1)
    })
  })
})

test.describe('feedback: false', () => {
  const site = serveSite({ ...RECIPES, 'content/site.yml': 'feedback: false\n' })

  test('nothing posts, and each recipe keeps its own rating', async ({ page }) => {
    await site.open(page)
    await expect(page.locator('form:not([method=dialog]), textarea')).toHaveCount(0)
    await rate(card(page, 'Soup'), 2)
    await rate(card(page, 'Stew'), 4)
    await site.open(page)
    await expect(star(card(page, 'Soup'), 2)).toBeChecked()
    await expect(star(card(page, 'Stew'), 4)).toBeChecked()
  })
})

/** Answers as Formspree does: JSON on request, and otherwise a page of its own. */
async function formspree(page, inbox, endpoint, hasCaptcha = false) {
  await page.route(endpoint, (route) => {
    const body = Object.fromEntries(new URLSearchParams(route.request().postData()))
    if (body.message === 'Refuse') {
      const errors = [{ field: 'message', code: 'TYPE_TEXT', message: 'should be text' }]
      return route.fulfill({ status: 422, json: { error: 'Validation errors', errors } })
    }
    const isScript = route.request().headers().accept === 'application/json'
    if (isScript && hasCaptcha) {
      return route.fulfill({ status: 403, json: { error: 'reCAPTCHA must be disabled' } })
    }
    inbox.push(body)
    return isScript
      ? route.fulfill({ json: { next: '/thanks' } })
      : route.fulfill({ contentType: 'text/html', body: '<h1>Thank you</h1>' })
  })
}

/** Rewrites forms as Netlify does on deploying, and keeps only the enabled fields in them. */
async function netlify(page, inbox) {
  const known = new Map()
  await page.route('**/', async (route) => {
    const request = route.request()
    if (request.method() === 'POST') {
      const body = new URLSearchParams(request.postData())
      const fields = known.get(body.get('form-name'))
      const isEncoded = request.headers()['content-type'].includes('x-www-form-urlencoded')
      if (!fields || !isEncoded) return route.fulfill({ status: 404 })
      expect(body.getAll('rating')).toHaveLength(1)
      inbox.push(
        Object.fromEntries([...body].filter(([name]) => fields.includes(`name="${name}"`))),
      )
    }
    const source = await (await fetch(request.url())).text()
    const body = source.replace(
      /(<form[^>]* data-netlify[^>]*>)([^]*?<\/form>)/g,
      (_, tag, rest) => {
        const [, name] = / name="(.*?)"/.exec(tag)
        known.set(name, rest.replace(/<input[^>]* disabled[^>]*>/g, ''))
        const bare = tag.replace(/ (data-netlify|netlify-honeypot)=".*?"/g, '')
        return `${bare}<input type="hidden" name="form-name" value="${name}">${rest}`
      },
    )
    return route.fulfill({ contentType: 'text/html; charset=utf-8', body })
  })
}

test.describe('Formspree with reCAPTCHA', () => {
  const site = serveSite({
    ...RECIPES,
    'content/site.yml': 'feedback:\n  service: formspree\n  endpoint: /f/abcdwxyz\n',
  })

  test('a refused script falls back to an ordinary post, and keeps the draft', async ({ page }) => {
    const inbox = []
    await formspree(page, inbox, site.url('/f/abcdwxyz'), true)
    await site.open(page, 'soup/')
    await star(page, 4).check()
    await page.getByLabel('Message').fill('Très bon')
    await send(page)
    await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
    expect(inbox).toMatchObject([{ recipe: 'soup', rating: '4', message: 'Très bon' }])
    await site.open(page, 'soup/')
    await expect(page.getByLabel('Message')).toHaveValue('Très bon')
  })
})

const SERVICES = [
  ['formspree', formspree, '  endpoint: /f/abcdwxyz\n'],
  ['netlify', netlify, ''],
]

for (const [service, standIn, more] of SERVICES) {
  test.describe(service, () => {
    const site = serveSite({
      ...RECIPES,
      'content/site.yml': `feedback:\n  service: ${service}\n${more}`,
    })

    for (const javaScriptEnabled of [true, false]) {
      test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
        test.use({ javaScriptEnabled })

        test('the rating and the message arrive', async ({ page }) => {
          const inbox = []
          await standIn(page, inbox, site.url('/f/abcdwxyz'))
          await (javaScriptEnabled ? site.open(page, 'soup/') : page.goto(site.url('soup/')))
          await star(page, 4).check()
          if (javaScriptEnabled && service === 'formspree') {
            await page.getByLabel('Message').fill('Refuse')
            await send(page)
            await expect(page.getByLabel('Message')).toHaveAccessibleDescription('should be text')
          }
          await page.getByLabel('Message').fill('Très bon')
          await send(page)
          await expect(page.getByText('Thank you')).toBeVisible()
          expect(inbox).toMatchObject([
            { recipe: 'soup', rating: '4', message: 'Très bon', _gotcha: '' },
          ])
        })
      })
    }
  })
}
