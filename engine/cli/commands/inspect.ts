import { counted } from '../../common/counted.js'
import { formatProblem, isError, SiteError, UsageError } from '../../common/problems.js'
import type { Units } from '../../recipe/scaling/scale.js'
import { textFlag } from '../arguments.js'
import type { Command } from '../command.js'
import { asJson, asText } from '../inspect/format.js'
import { loadInspected } from '../inspect/load.js'
import { reportOf } from '../inspect/report.js'

const FACTOR = /^(?:(\d+) +(?=\d+[/⁄]))?(\d*[.,]?\d+)(?:[/⁄](\d+))?[x×]?$/

function readFactor(written = '1'): number {
  const spelled = written.trim().replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize('NFKD')}`)
  const [, whole = 0, top = '', bottom = 1] = FACTOR.exec(spelled.trim()) ?? []
  const factor = Number(whole) + Number(top.replace(',', '.')) / Number(bottom)
  if (factor >= 0.001 && factor <= 1000) return factor
  throw new UsageError(
    `--scale takes a number from 0.001 to 1000, like 2 or 1/2, not "${written}".`,
  )
}

function readUnits(written = 'original'): Units {
  const units = (['metric', 'us', 'original'] as const).find((it) => it === written.toLowerCase())
  if (units) return units
  throw new UsageError(`--units takes metric or us, not "${written}".`)
}

export default {
  help: `Usage: parboil inspect [SITE|FILE] [--scale F] [--units metric|us] [--json]

Show what was understood of each recipe, drafts included.

  --scale F  Multiply the amounts by F, such as 2, 1.5 or 1/2
  --units U  Convert the amounts and temperatures to metric or us
  --json     Print an array, for programs`,
  flags: { scale: { type: 'string' }, units: { type: 'string' }, json: { type: 'boolean' } },
  maxPositionals: 1,

  async run(args) {
    const factor = readFactor(textFlag(args, 'scale'))
    const units = readUnits(textFlag(args, 'units'))
    const { site, posts, problems } = await loadInspected(args.positionals[0] ?? '.')
    const recipes = posts.flatMap((post) =>
      site && post.recipe ? reportOf(site, post, factor, units) : [],
    )
    const whole = recipes.filter(({ ingredients, steps }) => ingredients.length && steps.length)
    const summary = `${counted(recipes.length, 'recipe')}, ${whole.length} with ingredients and steps.`
    const texts = () => [...recipes.map(asText), ...(recipes.length === 1 ? [] : [summary])]
    console.log(args.flags.json ? asJson(recipes) : texts().join('\n\n'))
    if (problems.some(isError)) throw new SiteError(problems)
    for (const problem of problems) console.warn(formatProblem(problem))
  },
} satisfies Command
