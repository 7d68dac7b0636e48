import { z } from 'zod'
import type { Report } from '../common/report.js'
import { text, wholeNumber, yesOrNo } from '../formats/data/schema.js'
import type { Yaml } from '../formats/data/yaml.js'

const SERVICES = ['parboil', 'formspree', 'netlify'] as const

const isAddress = (value: string) => /^https?:\/\/[^\s*]+$/i.test(value) && URL.canParse(value)
const origin = text.refine(isAddress).transform((value) => new URL(value).origin)

export const feedback = z
  .object({
    enabled: yesOrNo.default(true).describe('true or false'),
    service: text
      .toLowerCase()
      .pipe(z.enum(SERVICES))
      .optional()
      .describe(`one of ${SERVICES.join(', ')}`),
    endpoint: text
      .refine((value) => isAddress(value) || /^\/(?![/\\])\S*$/.test(value))
      .nullable()
      .default(null)
      .describe('a full web address, like https://forms.example.com/api/feedback'),
    perMinute: wholeNumber(1, 1e9).default(10).describe('a whole number from 1 up, like 10'),
    origins: z
      .union([z.array(text), text.transform((value) => value.split(/\s*,\s*/))])
      .pipe(z.array(origin))
      .default([])
      .describe('a list of web addresses, like [https://example.com]'),
    trustProxy: z
      .union([wholeNumber(0, 20), yesOrNo.transform(Number)])
      .default(0)
      .describe('true, false, or the number of proxies in front of the server'),
  })
  .prefault({})
  .describe('false, or followed by indented lines, like "  perMinute: 10"')

export type FeedbackSettings = Required<z.output<typeof feedback>>

/** `feedback: false` is short for `enabled: false` under it. */
export function expandFeedback(yaml: Yaml): Yaml {
  const enabled = yaml.written.feedback
  if (!yesOrNo.safeParse(enabled).success) return yaml
  return { ...yaml, written: { ...yaml.written, feedback: { enabled } } }
}

/** Checks the settings that depend on each other. A Formspree address implies its service. */
export function settleFeedback(
  given: z.output<typeof feedback>,
  yaml: Yaml,
  report: Report,
): FeedbackSettings {
  const { enabled, endpoint } = given
  const service =
    given.service ?? (/^https:\/\/formspree\.io\//i.test(endpoint ?? '') ? 'formspree' : 'parboil')
  if (enabled && service === 'formspree' && !endpoint) {
    const fix = 'Add a line like "  endpoint: https://formspree.io/f/abcdwxyz"'
    report.error(
      yaml.lineOf(['feedback', 'service']),
      `Formspree needs your form's address. ${fix}`,
    )
  }
  if (service === 'netlify' && endpoint) {
    const message =
      'Netlify takes forms at the site itself, so the endpoint is not used. Remove it.'
    report.warn(yaml.lineOf(['feedback', 'endpoint']), message)
  }
  return { ...given, service, endpoint: service === 'netlify' ? null : endpoint }
}
