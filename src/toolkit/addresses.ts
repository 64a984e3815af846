import { BlockList, isIP } from 'node:net';

type Subnet = readonly [address: string, prefix: number];

/** IANA's special-purpose blocks, multicast, and the address at which Azure's machines reach their host. */
const specialV4: readonly Subnet[] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['168.63.129.16', 32],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.0.2.0', 24],
  ['192.88.99.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['198.51.100.0', 24],
  ['203.0.113.0', 24],
  ['224.0.0.0', 3],
];

/** Within global unicast: protocol assignments with Teredo, documentation, and 6to4. */
const specialV6: readonly Subnet[] = [
  ['2001::', 23],
  ['2001:db8::', 32],
  ['2002::', 16],
  ['3fff::', 20],
];

const nat64 = '64:ff9b::';

const special = new BlockList();
for (const [address, prefix] of specialV6) special.addSubnet(address, prefix, 'ipv6');
for (const [address, prefix] of specialV4) {
  special.addSubnet(address, prefix, 'ipv4');
  special.addSubnet(nat64 + address, 96 + prefix, 'ipv6');
}

/** The rest of IPv6, with its loopback, local and IPv4-mapped addresses, is never public. */
const routedV6 = new BlockList();
routedV6.addSubnet('2000::', 3, 'ipv6');
routedV6.addSubnet(nat64, 96, 'ipv6');

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !special.check(address, 'ipv4');
  return isIP(address) === 6 && routedV6.check(address, 'ipv6') && !special.check(address, 'ipv6');
}

/** Without the brackets of an IPv6 address. `URL` has already turned forms such as `0x7f.1` into the usual one. */
export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');
