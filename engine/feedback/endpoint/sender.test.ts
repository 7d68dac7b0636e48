import { expect, test } from 'vitest'
import { addressOf } from './sender.js'

test.each([
  [0, '192.0.2.1', 'peer'],
  [1, '192.0.2.1, 192.0.2.2', '192.0.2.2'],
  [2, '192.0.2.1, 192.0.2.2, 192.0.2.3', '192.0.2.2'],
  [2, '192.0.2.1', '192.0.2.1'],
  [1, '192.0.2.1:5000', '192.0.2.1'],
  [1, '[2001:db8::1]:5000', '2001:db8::1'],
  [1, 'unknown', 'peer'],
  [1, '', 'peer'],
])('behind %i proxies, %j comes from %s', (proxies, forwarded, address) => {
  const request = new Request('http://localhost/', { headers: { 'x-forwarded-for': forwarded } })
  expect(addressOf(request, proxies, 'peer')).toBe(address)
})
