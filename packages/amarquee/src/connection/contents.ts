import type { RunInfo } from '../privileges.js';
import { lineOf, type MarqueeError, Status } from '../status.js';

/**
 * Bytes, or text to be sent as UTF-8. They are copied at once, so a buffer may be reused.
 *
 * @group Join a hub
 */
export type Data = Uint8Array | string;

/**
 * What a message is about.
 *
 * | Kind | `path` | `data` |
 * | --- | --- | --- |
 * | `node` | The node | Its value, or null if it was deleted |
 * | `message`, `system` | The sender's home | What was sent |
 * | `parameter` | Its name | Its value, as text |
 * | `arrival` | The peer, or this client's new home | The peer's IP address, as text |
 * | `raw`, `leftover` | `remote host:local port` | Input; what no frame covered at the end |
 * | `ping`, `info`, `sent`, `error` | null | null |
 *
 * @group Batches and messages
 */
export type MessageKind =
  | 'node'
  | 'message'
  | 'system'
  | 'parameter'
  | 'arrival'
  | 'raw'
  | 'leftover'
  | 'ping'
  | 'info'
  | 'sent'
  | 'error';

/** A message, apart from the session that received it. */
export abstract class Contents {
  /** What it is about. */
  readonly kind: MessageKind;
  /**
   * The operation or subscription that it answers; 0 if none, and -1 for the end of the link.
   *
   * @remarks C: `qm_ID`
   */
  readonly id: number;
  /**
   * An absolute path, where the kind has one.
   *
   * @remarks C: `qm_Path`
   */
  readonly path: string | null;
  /**
   * The bytes, where the kind has some.
   *
   * @remarks C: `qm_Data`
   */
  readonly data: Buffer | null;
  /**
   * The length of the data before `maxBytes` cut them.
   *
   * @remarks C: `qm_ActualLen`
   */
  readonly actualLength: number;
  /** What went wrong, in a message of kind `error`. */
  declare readonly error?: MarqueeError;
  /** The answer, in a message of kind `info`. */
  declare readonly info?: RunInfo;
  #errorLine = 0;

  /** @internal */
  constructor(
    kind: MessageKind,
    id: number,
    path: string | null,
    data: Buffer | null,
    actualLength: number,
  ) {
    this.kind = kind;
    this.id = id;
    this.path = path;
    this.data = data;
    this.actualLength = actualLength;
  }

  /** @internal */
  protected withError(error: MarqueeError, line: number = lineOf(error)): this {
    this.#errorLine = line;
    return Object.assign(this, { error });
  }

  /**
   * One of {@link Status}.
   *
   * @remarks C: `qm_Status`
   */
  get status(): number {
    if (this.kind === 'system') return Status.SYS_MESSAGE;
    if (this.kind === 'sent') return Status.SEND_DONE;
    return this.error?.number ?? Status.NO_ERROR;
  }

  /**
   * The length of `data`.
   *
   * @remarks C: `qm_DataLen`
   */
  get dataLength(): number {
    return this.data?.length ?? 0;
  }

  /** The data as UTF-8 text. */
  get text(): string | null {
    return this.data?.toString() ?? null;
  }

  /**
   * The line of the hub's or this library's code that raised an error, for a bug report; otherwise 0.
   *
   * @remarks C: `qm_ErrorLine`
   */
  get errorLine(): number {
    return this.#errorLine;
  }
}
