/**
 * A shared tree of values with subscriptions and messages, direct links, and raw sockets. Start with
 * {@link startHub} and {@link openSession}.
 *
 * @groupDescription Join a hub
 * Set, get and watch values.
 *
 * @groupDescription Run a hub
 * Hold the tree, and say who may do what.
 *
 * @groupDescription Batches and messages
 * Operations as the C library has them, and the inbox where their results arrive.
 *
 * @groupDescription Direct links
 * Two programs, with no hub between them.
 *
 * @groupDescription Raw sockets
 * Any TCP peer, with its input cut into messages.
 *
 * @groupDescription Common to all sessions
 * Their life, options and time limits.
 *
 * @groupDescription Errors and constants
 * The statuses, the privilege bits and the default port.
 *
 * @packageDocumentation
 */

export type { GoOptions } from './connection/batch.js';
export type { Data, MessageKind } from './connection/contents.js';
export type { WaitOptions } from './connection/deadline.js';
export type { SessionState } from './connection/link.js';
export { type Hub, startHub } from './hub/hub.js';
export type { Grant, HubEvent, HubOptions } from './hub/settings.js';
export { DEFAULT_PORT } from './network.js';
export { Pattern } from './pattern/pattern.js';
export { Privilege, type RunInfo } from './privileges.js';
export type { FrameContext, FramingHook, FramingOptions } from './raw/framer.js';
export {
  openSocketServerSession,
  openSocketSession,
  type SocketOptions,
  startSocketSession,
} from './raw/open.js';
export { SocketSession } from './raw/socket-session.js';
export { BaseSession, Inbox, Message } from './session/base-session.js';
export type { Watch } from './session/calls.js';
export { openSession, type SessionOptions, startSession } from './session/dial.js';
export { acceptSession, type HostOptions, openHostSession } from './session/host.js';
export { OperationQueue } from './session/operation-queue.js';
export type { CommonOptions, DialOptions, ListenOptions } from './session/options.js';
export type { ReconnectOptions } from './session/reconnector.js';
export { type NodeValue, type ReadOptions, Session, type WatchOptions } from './session/session.js';
export { MarqueeError, Status, type StatusName, statusName } from './status.js';
