/**
 * A shared tree of values with subscriptions and messages, direct links, and raw sockets. Start with
 * {@link startHub} and {@link openSession}.
 *
 * @packageDocumentation
 */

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
export { BaseSession, type SessionState } from './session/base-session.js';
export type { Watch } from './session/calls.js';
export type { WaitOptions } from './session/deadline.js';
export { openSession, type SessionOptions, startSession } from './session/dial.js';
export { acceptSession, type HostOptions, openHostSession } from './session/host.js';
export { Inbox } from './session/inbox.js';
export { type Data, Message, type MessageKind } from './session/message.js';
export { OperationQueue } from './session/operation-queue.js';
export type { CommonOptions, DialOptions, GoOptions, ListenOptions } from './session/options.js';
export { type NodeValue, type ReadOptions, Session, type WatchOptions } from './session/session.js';
export { MarqueeError, Status, type StatusName, statusName } from './status.js';
