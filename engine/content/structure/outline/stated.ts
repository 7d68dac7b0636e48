import { statedZone } from '../tokens/units.js'
import type { Placed } from './outline.js'

/**
 * Places the blocks whose format says what they are. A heading straight above them becomes that of
 * their ingredients, or of their steps if it announces steps.
 */
export function withStatedZones(units: Placed[]): Placed[] {
  const placed: Placed[] = []
  let stepsHeading: Placed | undefined
  for (const unit of units) {
    const zone = statedZone(unit.parent)
    const above = placed.at(-1)
    if (zone && above?.type === 'heading' && above.zone !== 'other') {
      if (above.zone === 'steps' && above.opens) stepsHeading = placed.pop()
      else Object.assign(above, { zone, opens: true })
    }
    if (stepsHeading && zone !== 'ingredients') {
      placed.push(stepsHeading)
      stepsHeading = undefined
    }
    placed.push(zone ? { ...unit, zone, opens: false } : unit)
  }
  return placed
}
