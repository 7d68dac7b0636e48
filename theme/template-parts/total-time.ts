import { getRecipe, html, type Markup } from 'parboil'
import { duration } from '../lib/duration.js'

export default (): Markup | null => {
  const minutes = getRecipe()?.totalMinutes
  return minutes ? html`<span class="total-time">${duration(minutes)}</span>` : null
}
