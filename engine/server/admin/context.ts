import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { formatProblem, type Problem } from '../../common/problems.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import type { Notice, Paged, Screens } from './screens.js'

/** What every route of the dashboard is given. */
export interface AdminEnv {
  Bindings: { base: string; address?: string }
  Variables: {
    site: FeedbackSite
    token?: string
    show<Name extends keyof Screens>(
      name: Name,
      data: Screens[Name],
      more?: { notices?: Notice[]; status?: ContentfulStatusCode },
    ): Promise<Response>
    /** Answers a form: sends the browser to a path of the dashboard, which shows the notices. */
    goTo(path: string, notices: Notice[]): Response
  }
}

export type AdminContext = Context<AdminEnv>

const PER_PAGE = 200

export const noticesOf = (problems: Problem[]): Notice[] =>
  problems.map((it) => ({ text: formatProblem(it), isError: true }))

/** The texts of a posted form. */
export async function formOf({ req }: AdminContext): Promise<URLSearchParams> {
  const form = new URLSearchParams(await req.text())
  return new URLSearchParams([...form].map(([name, text]) => [name, text.replace(/\r\n?/g, '\n')]))
}

/** The page of a list that the request's `page` names. */
export function paged<Item>({ req }: AdminContext, all: Item[], filter: object): Paged<Item> {
  const pages = Math.max(1, Math.ceil(all.length / PER_PAGE))
  const page = Math.min(pages, Math.max(1, Math.floor(Number(req.query('page')) || 1)))
  const queryOf = (to: number): string => `?${new URLSearchParams({ ...filter, page: `${to}` })}`
  return {
    items: all.slice((page - 1) * PER_PAGE, page * PER_PAGE),
    total: all.length,
    previous: page > 1 ? queryOf(page - 1) : undefined,
    next: page < pages ? queryOf(page + 1) : undefined,
  }
}
