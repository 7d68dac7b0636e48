import { getGlobalData } from 'parboil'
import type { Screen } from '../../../engine/server/admin/screens.js'

export type * from '../../../engine/server/admin/screens.js'

export function getScreen(): Screen {
  const screen = getGlobalData<Screen>('screen')
  if (!screen) throw new Error('The dashboard is shown by "parboil dev" and "parboil serve".')
  return screen
}
