import { __, getLogoUrl, getOption, getThemeFileUri, homeUrl, type WebApp } from 'parboil'
import type { WorkerData } from '../../components/lib/offline/scope.js'
import { SAVED_PATH } from '../lib/saved-page.js'
import { linkTo, LIST_PATH, PLAN_PATH } from '../lib/shopping-pages.js'

/** `--color-background` in css/tokens.css. */
const BACKGROUND = '#fdf9f1'

/** The installed app, and what its worker needs to know. This runs once a build. */
export default (): WebApp & { data: WorkerData } => ({
  manifest: {
    id: homeUrl(),
    name: getOption('title'),
    description: getOption('description') || undefined,
    lang: getOption('language'),
    start_url: homeUrl(),
    scope: homeUrl(),
    display: 'standalone',
    background_color: BACKGROUND,
    theme_color: getOption('accent') ?? BACKGROUND,
  },
  icon: getLogoUrl() ?? getThemeFileUri('icon.svg'),
  worker: 'components/lib/offline/worker.ts',
  data: {
    pages: [...[LIST_PATH, PLAN_PATH, SAVED_PATH].flatMap((path) => linkTo(path) ?? []), homeUrl()],
    limit: 50_000_000,
    stylesheet: getThemeFileUri('style.css'),
    language: getOption('language'),
    text: {
      site: getOption('title'),
      title: __('No connection'),
      notKept: __('This page is not kept on this device. Recipes that you open, save or plan are.'),
      retry: __('Try again'),
      kept: __('Kept on this device'),
      copy: __('No connection. This is the copy kept on this device.'),
    },
  },
})
