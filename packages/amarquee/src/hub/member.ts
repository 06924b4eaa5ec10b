import { clientPattern, EVERYBODY, join, type Names, type PathPattern } from '../path.js';
import type { MarqueeError } from '../status.js';
import type { Account } from './account.js';
import type { Outbox } from './outbox.js';

export interface Subscription {
  readonly member: Member;
  readonly id: number;
  readonly pattern: PathPattern;
  readonly maxBytes: number;
}

/** A client that the hub has admitted. */
export class Member {
  readonly home: Names;
  readonly path: string;
  readonly account: Account;
  readonly outbox: Outbox;
  /** Tells the client why, and disconnects it. */
  readonly dismiss: (reason: MarqueeError) => void;
  readonly subscriptions = new Map<number, Subscription>();
  /** Who may read its nodes. */
  readers: PathPattern = clientPattern(EVERYBODY);
  /** Who may message it, and how much of a message it takes. */
  messages: { readonly senders: PathPattern; readonly maxBytes: number } | undefined;
  privileges = 0;

  constructor(home: Names, account: Account, outbox: Outbox, dismiss: Member['dismiss']) {
    this.home = home;
    this.path = join(home);
    this.account = account;
    this.outbox = outbox;
    this.dismiss = dismiss;
  }
}
