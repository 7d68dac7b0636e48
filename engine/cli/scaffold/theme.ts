import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../common/package.js'
import { siteError, UsageError } from '../../common/problems.js'
import { slugify } from '../../formats/slug.js'
import { isWindowsName } from '../../formats/windows-names.js'
import type { Scaffold } from './create-files.js'

/** A name that serves as a file, a CSS class and a component. `KitchenTimer` is `kitchen-timer`. */
export function codeName(name: string, whole = name): string {
  const slug = slugify(name.replace(/\.[jt]s$/, '').replace(/([a-z])([A-Z])/g, '$1-$2'), 'en')
  if (!isWindowsName(slug))
    throw new UsageError(`Windows allows no file "${slug}". Choose another name.`)
  if (/^[a-z][a-z\d_-]*$/.test(slug)) return slug
  throw new UsageError(
    `"${whole}" cannot be used. Start with a letter, and use Latin letters, digits and hyphens.`,
  )
}

/** A new file must not silently take the place of the site's JavaScript or the default theme's. */
function checkFree(siteDir: string, module: string): void {
  if (existsSync(join(siteDir, `${module}.js`))) {
    throw siteError(
      `${module}.js`,
      'This exists already, so nothing was written. Choose another name.',
    )
  }
  const ours = join(packageRoot, `${module}.ts`)
  if (existsSync(ours) && !existsSync(join(siteDir, `${module}.ts`))) {
    throw siteError(
      `${module}.ts`,
      `The default theme has this name. Choose another, or copy ${ours} here to change it.`,
    )
  }
}

const howToCall = (slug: string): string =>
  `Show it from any template or part with: \${getTemplatePart('${slug}')}`

export function newPart(name: string, siteDir: string): Scaffold {
  const folders = name.replace(/^(theme\/)?template-parts\//, '').split('/')
  const path = folders.map((folder) => codeName(folder, name)).join('/')
  const slug = `template-parts/${path}`
  checkFree(siteDir, `theme/${slug}`)
  const part = `import { html, type Markup } from 'parboil'

/** To pass a text: getTemplatePart('${slug}', null, { text: 'Hello' }) */
export default ({ text = 'A new part' }: { text?: string } = {}): Markup => html\`
  <p class="${path.replaceAll('/', '-')}">\${text}</p>\`
`
  return { files: { [`theme/${slug}.ts`]: part }, next: howToCall(slug) }
}

export function newComponent(typed: string, siteDir: string): Scaffold {
  const name = codeName(typed)
  checkFree(siteDir, `components/${name}`)
  checkFree(siteDir, `theme/components/${name}`)
  const behaviour = `import { defineComponent, ref } from 'vue'

/** Runs in the browser. Its markup is in theme/components/${name}.ts. */
export default defineComponent({
  props: { start: { type: Number, default: 0 } },
  setup(props) {
    const count = ref(props.start)
    return { count }
  },
})
`
  const style = `/* Loaded only by pages that use the component. */
.${name} {
  margin-block: 1rem;
}
`
  const part = `import { html, type Markup } from 'parboil'

/** Runs at build time. Inside the element, Vue sees the names in components/${name}.ts. */
export default ({ start = 0 }: { start?: number } = {}): Markup => html\`
  <div is="${name}" inline-template :start="\${start}">
    <button type="button" @click="count++">Count: {{ count }}</button>
  </div>\`
`
  return {
    files: {
      [`components/${name}.ts`]: behaviour,
      [`components/${name}.css`]: style,
      [`theme/components/${name}.ts`]: part,
    },
    next: howToCall(`components/${name}`),
  }
}
