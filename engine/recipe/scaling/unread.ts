import { hasFile } from '../vocabulary/words.js'
import { LONGEST_LINE, readAmounts } from './amounts.js'
import { cuesIn } from './cues.js'
import { plainLine } from './quantities.js'

/** Whether an ingredient line may not scale whole: part of it was not understood. */
export function hasUnreadAmount(text: string, language?: string): boolean {
  const line = plainLine(text)
  if (line.length > LONGEST_LINE) return /\p{N}/u.test(line)
  // The digits of Arabic, Hindi and other scripts are not read.
  if (/(?![0-9０-９])\p{Nd}/u.test(line)) return true
  const groups = readAmounts(line, language)
  if (groups.some(({ unread }) => unread)) return true
  const amounts = groups.filter(({ role }) => role === 'amount' || role === 'single')
  if (!hasFile(language)) {
    // One word is the food. A second may say "half" or "per person", and a second amount a size.
    const rest =
      line.slice(0, amounts[0]?.head.low.start) + ' ' + line.slice(amounts[0]?.end ?? line.length)
    if (amounts.length > 1 || /\p{L}[^\p{L}\p{M}]+\p{L}/u.test(rest)) return true
  }
  const { vesselAfter, packAfter, countsPortions, impliesOne } = cuesIn(language)
  if (impliesOne.test(line)) return true
  if (amounts.length > 0) return false
  // "1-inch piece ginger" and "Tomatoes, 400 g tin" have a size, and no count to change.
  return groups.some(({ role, end, head }) => {
    const after = line.slice(end, end + 60)
    if (!role || vesselAfter.test(after) || countsPortions.test(line)) return false
    return role === 'length' || head.hyphenated || packAfter.test(after)
  })
}
