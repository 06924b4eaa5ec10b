/**
 * Request and reply over TCP or TLS. Start with {@link listen} and {@link connect}.
 *
 * @groupDescription Ask
 * Connect once or for good, and send requests.
 *
 * @groupDescription Serve
 * Listen, and answer each request with a handler.
 *
 * @groupDescription Messages
 * What both ends send, receive and count.
 *
 * @groupDescription Errors
 * The 56 statuses, and the error that carries one.
 *
 * @groupDescription Wire format
 * The constants of a message's header.
 *
 * @packageDocumentation
 */

export type { Client, RequestOptions } from './client/client.js';
export { connect, keepConnected } from './client/connect.js';
export type { ClientOptions, ReconnectOptions } from './client/options.js';
export type { Statistics } from './counters.js';
export { NmsgError, reportStatus } from './error.js';
export { listen, type Server } from './server/listen.js';
export type { Connection, Reply, ServerOptions } from './server/options.js';
export { type NmsgStatus, STATUSES, statusOf, statusText } from './status.js';
export type { CloseOptions, WaitOptions } from './waiting/waiter.js';
export { HEADER_BYTES, MAGIC } from './wire/header.js';
export type { Message, OutgoingMessage } from './wire/message.js';
