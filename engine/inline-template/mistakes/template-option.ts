import type { Component, ComponentOptions, ComponentPublicInstance } from 'vue'
import type { Components } from '../app.js'
import { ROOT_COMPONENT } from '../page-data.js'
import { inFile, ThemeError } from '../theme-error.js'
import { fileOf, withMixins } from './component-file.js'

/** The browser has no compiler, so a component with `template:` would prerender and then vanish. */
export function refuseTemplates(
  components: Record<string, Component>,
  file: string,
  seen = new Set<Component>(),
): void {
  for (const [name, component] of Object.entries(components)) {
    if (!component || seen.has(component)) continue
    seen.add(component)
    const all: ComponentOptions[] = withMixins(Object(component))
    if (all.some((it) => it.template) && !all.some((it) => it.render)) {
      throw new ThemeError(
        `The component ${name} has a template: option, which the browser cannot compile. Move it ` +
          'to a .vue file, or put its markup in a part, with inline-template.',
        inFile(file),
      )
    }
    for (const it of all) refuseTemplates(it.components ?? {}, file, seen)
  }
}

/** Refuses one that no registry has, as in `h({ template })`. */
export function refuseOwnTemplate(
  { $options, $parent }: ComponentPublicInstance,
  components: Components,
): void {
  if (!$options.template) return
  const file = fileOf(components, $parent?.$options.name ?? ROOT_COMPONENT)
  refuseTemplates({ [$options.name ?? 'that it renders']: $options }, file)
}

/** Vue prefers a render function from `setup()`, which is what `<script setup>` compiles to. */
export function ignoredMarkup(
  { $, $props, $options, $parent }: ComponentPublicInstance,
  components: Components,
): ThemeError[] {
  const markup = Reflect.get($props, 'inlineTemplate')
  if (!markup || Reflect.get($, 'render') === $options.render) return []
  // `v-bind="$props"` passes on the template of a component further out.
  for (let outer = $parent; outer; outer = outer.$parent) {
    if (Reflect.get(outer.$props, 'inlineTemplate') === markup) return []
  }
  const message =
    'The markup inside its inline-template is not shown, since <script setup> or a setup() that ' +
    'returns a function gives it its own. Remove inline-template, or return an object from setup().'
  return [new ThemeError(message, inFile(fileOf(components, $options.name ?? ROOT_COMPONENT)))]
}
