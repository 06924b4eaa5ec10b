import { BlockList, isIP } from 'node:net';

/**
 * Whether an IP address is of this machine alone. Ask it of the address that a server has taken: a
 * name gives false.
 *
 * @group Guard a server
 */
export function isLoopback(address: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return isIP(address) !== 0 && loopback.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4');
}
