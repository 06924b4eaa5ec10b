/** A row for each status, in the order of their numbers: name, text, and Node's codes for it. */
const TABLE: readonly (readonly [NmsgStatus, string, ...string[]])[] = [
  ['NMSG_SUCCESS', 'No error'],
  ['NMSG_NOMEMORY', 'Out of memory', 'ENOMEM', 'EAI_MEMORY'],
  [
    'NMSG_UNKNHOST',
    'The host name is unknown',
    'ENOTFOUND',
    'EAI_AGAIN',
    'EAI_FAIL',
    'EAI_NODATA',
    'EAI_NONAME',
  ],
  ['NMSG_NOSEMCRE', 'A semaphore could not be created'],
  ['NMSG_NOTASKCR', 'A task could not be created'],
  ['NMSG_NOTCONN', 'There is no connection to the server'],
  ['NMSG_INVSEMA', 'The semaphore is not valid'],
  ['NMSG_DISCONN', 'The connection was broken', 'EOF'],
  ['NMSG_TIMEDOUT', 'The peer did not answer in time', 'ERR_TLS_HANDSHAKE_TIMEOUT'],
  ['NMSG_INVFDESC', 'The file descriptor is not valid', 'EBADF'],
  ['NMSG_INVHNDL', 'The handle is closed'],
  ['NMSG_OPNTPERM', 'The operation is not permitted', 'EPERM'],
  ['NMSG_FILENFND', 'There is no such file', 'ENOENT'],
  ['NMSG_IOERROR', 'Input or output failed', 'EIO'],
  ['NMSG_NOACCESS', 'Access is denied', 'EACCES'],
  ['NMSG_NOSCHDEV', 'There is no such device', 'ENODEV', 'ENXIO'],
  ['NMSG_NOTADIR', 'That is not a directory', 'ENOTDIR'],
  ['NMSG_NOTAFILE', 'That is not a file', 'EISDIR'],
  ['NMSG_XSFILDVC', 'The system has too many files open', 'ENFILE'],
  ['NMSG_XSFILOPN', 'The process has too many files open', 'EMFILE'],
  ['NMSG_NAMELONG', 'The name is too long', 'ENAMETOOLONG'],
  ['NMSG_RDONLYFS', 'The file system is read-only', 'EROFS'],
  ['NMSG_NETUNRCH', 'The network is unreachable', 'ENETUNREACH'],
  ['NMSG_NETRESET', 'The network was reset', 'ENETRESET'],
  ['NMSG_CONNABRT', 'The connection was aborted', 'ECONNABORTED'],
  ['NMSG_CONNRSET', 'The connection was reset', 'ECONNRESET'],
  ['NMSG_NOBUFSPC', 'No buffer space is left', 'ENOBUFS'],
  ['NMSG_SOCKCONN', 'The socket is connected already', 'EISCONN'],
  ['NMSG_SNOTCONN', 'The socket is not connected', 'ENOTCONN'],
  [
    'NMSG_SHUTDOWN',
    'The socket is shut down',
    'ESHUTDOWN',
    'ERR_SOCKET_CLOSED',
    'ERR_STREAM_DESTROYED',
  ],
  ['NMSG_CONNTMO', 'The connection timed out', 'ETIMEDOUT', 'ERR_SOCKET_CONNECTION_TIMEOUT'],
  ['NMSG_CONNREF', 'The connection was refused', 'ECONNREFUSED'],
  ['NMSG_NETDOWN', 'The network is down', 'ENETDOWN'],
  ['NMSG_TOODEEP', 'Symbolic links are nested too deeply', 'ELOOP'],
  ['NMSG_HSTUNRCH', 'The host is unreachable', 'EHOSTUNREACH'],
  ['NMSG_HOSTDOWN', 'The host is down', 'EHOSTDOWN'],
  ['NMSG_UNSUPPRO', 'The protocol is not supported', 'EPROTONOSUPPORT'],
  ['NMSG_UNSUPPRF', 'The protocol family is not supported', 'EPFNOSUPPORT'],
  ['NMSG_PROTOTYP', 'The protocol type is wrong', 'EPROTOTYPE'],
  [
    'NMSG_UNSUPADF',
    'The address family is not supported',
    'EAFNOSUPPORT',
    'EAI_FAMILY',
    'EAI_ADDRFAMILY',
  ],
  ['NMSG_NOSTREAM', 'No stream resources are left', 'ENOSR'],
  ['NMSG_ADDRUSED', 'The address is in use', 'EADDRINUSE'],
  ['NMSG_ADDRUNAV', 'The address is not available', 'EADDRNOTAVAIL'],
  ['NMSG_ALREADY', 'The operation has begun already', 'EALREADY'],
  ['NMSG_BADFNMBR', 'The file number is not valid', 'EBADFD'],
  ['NMSG_INPROGRS', 'The operation is still going on', 'EINPROGRESS'],
  ['NMSG_OPRNINTR', 'A signal interrupted the operation', 'EINTR', 'ECANCELED'],
  [
    'NMSG_INVDARG',
    'An argument is not valid',
    'EINVAL',
    'ERR_SOCKET_BAD_PORT',
    'ERR_INVALID_ARG_TYPE',
    'ERR_INVALID_ARG_VALUE',
  ],
  ['NMSG_NOTASOCK', 'That is not a socket', 'ENOTSOCK'],
  ['NMSG_OPNTSUPP', 'The operation is not supported', 'ENOTSUP', 'EOPNOTSUPP'],
  ['NMSG_BADADDRS', 'The address of a parameter is not valid', 'EFAULT'],
  ['NMSG_PROTOERR', 'The peer broke the protocol', 'EPROTO'],
  ['NMSG_TRYAGAIN', 'Try again later', 'EAGAIN', 'EWOULDBLOCK'],
  ['NMSG_MSGLONG', 'The message is too long', 'EMSGSIZE'],
  ['NMSG_BRKNPIPE', 'The pipe is broken', 'EPIPE'],
  ['NMSG_UNKNERR', 'An unknown error occurred'],
];

/**
 * The name of a status.
 *
 * @remarks C: `NMSG_SUCCESS`, `NMSG_NOMEMORY`, `NMSG_UNKNHOST`, `NMSG_NOSEMCRE`, `NMSG_NOTASKCR`,
 * `NMSG_NOTCONN`, `NMSG_INVSEMA`, `NMSG_DISCONN`, `NMSG_TIMEDOUT`, `NMSG_INVFDESC`,
 * `NMSG_INVHNDL`, `NMSG_OPNTPERM`, `NMSG_FILENFND`, `NMSG_IOERROR`, `NMSG_NOACCESS`,
 * `NMSG_NOSCHDEV`, `NMSG_NOTADIR`, `NMSG_NOTAFILE`, `NMSG_XSFILDVC`, `NMSG_XSFILOPN`,
 * `NMSG_NAMELONG`, `NMSG_RDONLYFS`, `NMSG_NETUNRCH`, `NMSG_NETRESET`, `NMSG_CONNABRT`,
 * `NMSG_CONNRSET`, `NMSG_NOBUFSPC`, `NMSG_SOCKCONN`, `NMSG_SNOTCONN`, `NMSG_SHUTDOWN`,
 * `NMSG_CONNTMO`, `NMSG_CONNREF`, `NMSG_NETDOWN`, `NMSG_TOODEEP`, `NMSG_HSTUNRCH`,
 * `NMSG_HOSTDOWN`, `NMSG_UNSUPPRO`, `NMSG_UNSUPPRF`, `NMSG_PROTOTYP`, `NMSG_UNSUPADF`,
 * `NMSG_NOSTREAM`, `NMSG_ADDRUSED`, `NMSG_ADDRUNAV`, `NMSG_ALREADY`, `NMSG_BADFNMBR`,
 * `NMSG_INPROGRS`, `NMSG_OPRNINTR`, `NMSG_INVDARG`, `NMSG_NOTASOCK`, `NMSG_OPNTSUPP`,
 * `NMSG_BADADDRS`, `NMSG_PROTOERR`, `NMSG_TRYAGAIN`, `NMSG_MSGLONG`, `NMSG_BRKNPIPE`,
 * `NMSG_UNKNERR`
 * @group Errors
 */
export type NmsgStatus =
  | 'NMSG_SUCCESS'
  | 'NMSG_NOMEMORY'
  | 'NMSG_UNKNHOST'
  | 'NMSG_NOSEMCRE'
  | 'NMSG_NOTASKCR'
  | 'NMSG_NOTCONN'
  | 'NMSG_INVSEMA'
  | 'NMSG_DISCONN'
  | 'NMSG_TIMEDOUT'
  | 'NMSG_INVFDESC'
  | 'NMSG_INVHNDL'
  | 'NMSG_OPNTPERM'
  | 'NMSG_FILENFND'
  | 'NMSG_IOERROR'
  | 'NMSG_NOACCESS'
  | 'NMSG_NOSCHDEV'
  | 'NMSG_NOTADIR'
  | 'NMSG_NOTAFILE'
  | 'NMSG_XSFILDVC'
  | 'NMSG_XSFILOPN'
  | 'NMSG_NAMELONG'
  | 'NMSG_RDONLYFS'
  | 'NMSG_NETUNRCH'
  | 'NMSG_NETRESET'
  | 'NMSG_CONNABRT'
  | 'NMSG_CONNRSET'
  | 'NMSG_NOBUFSPC'
  | 'NMSG_SOCKCONN'
  | 'NMSG_SNOTCONN'
  | 'NMSG_SHUTDOWN'
  | 'NMSG_CONNTMO'
  | 'NMSG_CONNREF'
  | 'NMSG_NETDOWN'
  | 'NMSG_TOODEEP'
  | 'NMSG_HSTUNRCH'
  | 'NMSG_HOSTDOWN'
  | 'NMSG_UNSUPPRO'
  | 'NMSG_UNSUPPRF'
  | 'NMSG_PROTOTYP'
  | 'NMSG_UNSUPADF'
  | 'NMSG_NOSTREAM'
  | 'NMSG_ADDRUSED'
  | 'NMSG_ADDRUNAV'
  | 'NMSG_ALREADY'
  | 'NMSG_BADFNMBR'
  | 'NMSG_INPROGRS'
  | 'NMSG_OPRNINTR'
  | 'NMSG_INVDARG'
  | 'NMSG_NOTASOCK'
  | 'NMSG_OPNTSUPP'
  | 'NMSG_BADADDRS'
  | 'NMSG_PROTOERR'
  | 'NMSG_TRYAGAIN'
  | 'NMSG_MSGLONG'
  | 'NMSG_BRKNPIPE'
  | 'NMSG_UNKNERR';

/**
 * All 56 status names. The index of a name is its number.
 *
 * @group Errors
 */
export const STATUSES: readonly NmsgStatus[] = TABLE.map(([name]) => name);

const BY_NODE_CODE = new Map(
  TABLE.flatMap(([name, , ...codes]) => codes.map((code) => [code, name] as const)),
);

/**
 * The text of a status, given by name or by number.
 *
 * @remarks C: `nmsgErrorMsg`
 * @group Errors
 */
export function statusText(status: NmsgStatus | number): string {
  const number = typeof status === 'number' ? status : STATUSES.indexOf(status);
  return TABLE[number]?.[1] ?? `Status ${status} is not defined`;
}

/**
 * The status that stands for an error from Node's sockets, resolver or TLS.
 *
 * @group Errors
 */
export function statusOf(error: unknown): NmsgStatus {
  const { code } = Object(error) as { code?: unknown };
  if (typeof code !== 'string') return 'NMSG_UNKNERR';
  const known = BY_NODE_CODE.get(code) ?? STATUSES.find((name) => name === code);
  if (known !== undefined) return known;
  // OpenSSL has dozens of codes for a certificate that it does not trust.
  if (/CERT|CRL|_CA$|UNABLE_TO_VERIFY|INVALID_PURPOSE/.test(code)) return 'NMSG_NOACCESS';
  if (code.startsWith('ERR_OSSL_')) return 'NMSG_INVDARG';
  return /^ERR_(SSL|TLS)_/.test(code) ? 'NMSG_PROTOERR' : 'NMSG_UNKNERR';
}
