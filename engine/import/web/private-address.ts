import { lookup } from 'node:dns/promises'
import { BlockList } from 'node:net'

const PRIVATE = new BlockList()
for (const range of '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 ::/127 fc00::/7 fe80::/10'.split(
  ' ',
)) {
  const [start = '', bits] = range.split('/')
  PRIVATE.addSubnet(start, Number(bits), start.includes(':') ? 'ipv6' : 'ipv4')
}

/** The host that the author gave may be anywhere. Its page may not send us into their network. */
export const privateAddressGuard =
  (given: URL) =>
  async ({ hostname }: URL): Promise<string> => {
    if (hostname === given.hostname) return ''
    const found = await lookup(hostname.replace(/^\[|\]$/g, ''), { all: true })
    const isPrivate = found.some((it) =>
      PRIVATE.check(it.address, it.family === 6 ? 'ipv6' : 'ipv4'),
    )
    return isPrivate ? 'it leads to an address in your own network' : ''
  }
