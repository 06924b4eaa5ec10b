/**
 * Request and reply over TCP or TLS. Start with {@link listen} and {@link connect}.
 *
 * @packageDocumentation
 */

export { type Client, connect, keepConnected, type RequestOptions } from './client.js';
export type { ClientOptions, ReconnectOptions } from './client-options.js';
export { NmsgError, reportStatus } from './error.js';
export { HEADER_BYTES, MAGIC } from './frame.js';
export type { Message, OutgoingMessage } from './message.js';
export { type CloseOptions, listen, type Server } from './server.js';
export type { Connection, Reply, ServerOptions } from './server-options.js';
export type { Statistics } from './statistics.js';
export { type NmsgStatus, STATUSES, statusOf, statusText } from './status.js';
export type { WaitOptions } from './waiter.js';
