import { codeOf } from '../../common/problems.js'
import { type Channel, detailsOf, type Notice } from './notice.js'
import { secretUrl } from './secret-url.js'

const VARIABLE = 'PARBOIL_WEBHOOK_URL'

/** Discord takes 2,000 UTF-16 units and ntfy 4,096 bytes, and a character may be 2 and 4 of those. */
const MOST_CHARACTERS = 800
const DISCORD_NO_PREVIEWS = 4

/** A chat has more readers than an inbox, so email addresses stay out of it. */
function excerptOf(notice: Notice): string {
  const submissions = notice.submissions.map((it) => ({ ...it, email: '' }))
  const characters = [...detailsOf({ ...notice, submissions })]
  const isCut = characters.length > MOST_CHARACTERS
  return characters.slice(0, MOST_CHARACTERS).join('') + (isCut ? '…' : '')
}

const plainText = (notice: Notice): string =>
  `${notice.subject}\n${notice.hint}\n\n${excerptOf(notice)}`

/** Slack reads `text` and Discord `content`, and each passes over the other's keys. */
function chatMessage(notice: Notice): object {
  return {
    text: plainText(notice)
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;'),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    content: [
      notice.subject,
      notice.hint,
      '```',
      excerptOf(notice).replaceAll('`', "'"),
      '```',
    ].join('\n'),
    allowed_mentions: { parse: [] },
    flags: DISCORD_NO_PREVIEWS,
  }
}

/** Notices by webhook, if the environment asks for them. */
export function webhookChannel(): Channel | undefined {
  const hook = secretUrl(VARIABLE, ['https:', 'http:'], 'https://example.com/hook')
  if (!hook) return undefined
  const { url, user, password } = hook
  const isPlain = url.hostname.startsWith('ntfy.') || url.hash === '#text'
  const headers = new Headers({
    'content-type': isPlain ? 'text/plain; charset=utf-8' : 'application/json',
  })
  if (user || password) {
    headers.set('authorization', `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`)
  }

  return {
    variable: VARIABLE,
    async send(notice, signal) {
      const body = isPlain ? plainText(notice) : JSON.stringify(chatMessage(notice))
      // Following a redirect could turn the post into a GET that seems to succeed.
      const request = { method: 'POST', headers, body, signal, redirect: 'manual' } as const
      const response = await fetch(url, request).catch((error) => {
        throw new Error(`no connection, ${codeOf(error.cause) ?? 'for no given reason'}`)
      })
      await response.body?.cancel()
      if (!response.ok) throw new Error(`it answered with status ${response.status}`)
    },
  }
}
