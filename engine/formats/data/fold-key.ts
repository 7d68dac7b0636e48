import { memoize } from '../../common/memoize.js'

/** `Prep Time`, `prep_time` and `prepTime` all give `preptime`. */
export const foldKey = memoize(
  (key: string) =>
    key
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  2000,
)
