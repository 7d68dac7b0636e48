const SCRIPT_URL = /^(javascript:|vbscript:|data:(text\/html|[^,]*(script|xhtml)))/i

/** Browsers skip white space and control characters in a scheme. */
const compact = (url: string): string => url.replace(/[\p{Cc}\s]/gu, '')

/** Whether opening the address would run a script. */
export const isScriptUrl = (url: string): boolean => SCRIPT_URL.test(compact(url))

export const isDataUrl = (url: string): boolean => /^data:/i.test(compact(url))
