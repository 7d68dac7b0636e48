import { readName } from './file-name.js'
import { titleFromName } from './title.js'

/** Folders that sort files by their type or date, and not by their subject. */
const NO_SUBJECT = /^(_?(recipes?|posts?|drafts?)|[\d-]+)$/i

/** `content/recipes/soups/cold/gazpacho.md` gives `Soups > Cold`. A post's own folder is none. */
export function folderCategory(file: string): string[] {
  const folders = file.normalize('NFC').split('/').slice(1, -1)
  const own = readName(`${folders.at(-1)}.md`).name
  if (own.toLowerCase() === readName(file).name.toLowerCase()) folders.pop()
  const levels = folders
    .filter((name) => !NO_SUBJECT.test(name))
    // A number may put folders in order: "01-starters".
    .map((name) => titleFromName(name.replace(/^_+|^(?:0\d[-_ .]|\d\d?[_.]) ?(?=\p{L})/u, '')))
  return levels.length > 0 ? [levels.join(' > ')] : []
}
