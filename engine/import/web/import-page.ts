import { siteError } from '../../common/problems.js'
import { fetchFile } from '../fetch.js'
import { recipesIn } from '../read-file.js'
import { addressOf } from '../read/values.js'
import { type ImportedRecipes, RecipeSaver } from '../save/saver.js'
import { privateAddressGuard } from './private-address.js'

const PAGE_LIMITS = { bytes: 10e6, seconds: 20 }

/**
 * Fetches a page, and writes each of its recipes as a draft, with its photo. Prints nothing, and
 * throws a `SiteError` if the page cannot be had or holds no recipe.
 */
export async function importPage(
  address: string,
  siteDir: string,
  { dryRun = false } = {},
): Promise<ImportedRecipes> {
  const name = addressOf(address)
  if (!name) throw siteError(address, 'This is no web address. One starts with https://.')
  const url = new URL(name)
  const refuses = privateAddressGuard(url)
  const rules = { ...PAGE_LIMITS, site: 'the site', isPage: true, refuses }
  const page = await fetchFile(url, rules)
  if ('why' in page) {
    const fix = 'If it opens in your browser, save it there, and import the file.'
    throw siteError(name, `This page could not be fetched: ${page.why}. ${fix}`)
  }
  // Nothing is read of the site until now, since it may have changed during the wait.
  const saver = new RecipeSaver(siteDir, { dryRun, download: true, restores: true, refuses })
  const file = { name, bytes: page.bytes, type: page.type, fetchedFrom: addressOf(page.url.href) }
  for await (const read of recipesIn(file, saver.language)) await saver.take(read)
  return saver.finish(name)
}
