import { expect, it, vi } from 'vitest';
import { connect, NmsgError, reportStatus, STATUSES, statusOf, statusText } from '../src/index.js';

it('numbers 56 statuses, each with its own text', () => {
  expect(new Set(STATUSES.map(statusText)).size).toBe(56);
  expect([0, 7, 10, 22, 31, 41, 53, 55].map((number) => STATUSES[number])).toEqual([
    'NMSG_SUCCESS',
    'NMSG_DISCONN',
    'NMSG_INVHNDL',
    'NMSG_NETUNRCH',
    'NMSG_CONNREF',
    'NMSG_ADDRUSED',
    'NMSG_MSGLONG',
    'NMSG_UNKNERR',
  ]);
  expect(new NmsgError('NMSG_BRKNPIPE')).toMatchObject({ number: 54, message: statusText(54) });
  expect(statusText(56)).toBe('Status 56 is not defined');
});

it.each([
  ['EHOSTUNREACH', 'NMSG_HSTUNRCH'],
  ['ENETUNREACH', 'NMSG_NETUNRCH'],
  ['ETIMEDOUT', 'NMSG_CONNTMO'],
  ['ECONNRESET', 'NMSG_CONNRSET'],
  ['EMFILE', 'NMSG_XSFILOPN'],
  ['EAI_AGAIN', 'NMSG_UNKNHOST'],
  ['CERT_HAS_EXPIRED', 'NMSG_NOACCESS'],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'NMSG_PROTOERR'],
  ['NMSG_NOTCONN', 'NMSG_NOTCONN'],
  ['EWHATEVER', 'NMSG_UNKNERR'],
  [undefined, 'NMSG_UNKNERR'],
])('maps %s to %s', (code, status) => {
  expect(statusOf(Object.assign(new Error(), { code }))).toBe(status);
});

it('explains a failed look-up', async () => {
  const cause = Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' });
  const lookup = (_host, _options, done) => setImmediate(done, cause);
  await expect(connect({ host: 'localhost', port: 7, lookup })).rejects.toMatchObject({
    code: 'NMSG_UNKNHOST',
    number: 2,
    cause,
    message: 'Cannot connect to localhost:7: the host name is unknown. Check its spelling.',
  });
});

it('reports a status on standard error', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  reportStatus(31, 'connect');
  expect(error).toHaveBeenCalledWith('connect: The connection was refused');
  error.mockRestore();
});
