import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Packet, PacketParser } from '@glast/ccsds';
import { isDamagedInput } from '@glast/io';
import { fileError, inputName, readChunks, writeAll } from '@glast/io/node';
import { type Damage, DamageLog, type InputOptions, PipelineError } from '../error.js';
import { PacketFile } from './packet-file.js';
import { endsDatagram, isLatPacket, MAX_PACKETS_BYTES } from './protocol.js';

/** Damage is held back until the input is seen to be a downlink at all. */
const EARLY_DAMAGE_KEPT = 20;

/** An open file of nothing but whole datagrams. */
export interface StoredDownlink {
  readonly handle: FileHandle;
  readonly bytes: number;
}

/** Opens a downlink where it lies, or else copies what can be sent of it to a temporary file. */
export async function openStored(path: string, options: InputOptions): Promise<StoredDownlink> {
  const inPlace = await openInPlace(path, options.signal);
  if (inPlace) return inPlace;
  const name = join(tmpdir(), `glast-${randomUUID()}.ccsds`);
  const handle = await open(name, 'wx+', 0o600).catch((cause: unknown) => {
    throw fileError('write', name, cause);
  });
  try {
    // With no name, it goes when it is closed, however this process ends.
    await rm(name);
    return { handle, bytes: await new Spool(path, options).fill(handle, name) };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

async function openInPlace(path: string, signal?: AbortSignal): Promise<StoredDownlink | void> {
  const status = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!status?.isFile() || status.size === 0) return;
  const handle = await open(path).catch(() => undefined);
  if (!handle) return;
  const file = new PacketFile(handle);
  let bytes = 0;
  while (bytes < status.size && !signal?.aborted) {
    const whole = await file.datagrams(bytes, status.size).catch(() => undefined);
    if (!whole?.length) break;
    bytes += whole.length;
  }
  return bytes === status.size ? { handle, bytes } : handle.close();
}

/** Sifts an input for the packets that the link carries. */
class Spool {
  readonly #path: string;
  readonly #options: InputOptions;
  readonly #damage: DamageLog;
  #earlyDamage: Omit<Damage, 'message'>[] | undefined = [];
  /** Whole datagrams that are yet to be written. */
  #whole: Uint8Array[] = [];
  /** The packets since the last that ended a datagram. */
  #open = { offset: 0, bytes: 0, packets: [] as Uint8Array[] };
  #strangers: { offset: number; count: number } | undefined;

  constructor(path: string, options: InputOptions) {
    this.#path = path;
    this.#options = options;
    this.#damage = new DamageLog(options);
  }

  async fill(handle: FileHandle, name: string): Promise<number> {
    const { signal, onProgress } = this.#options;
    const onFault = ({ offset, message }: { offset: number; message: string }): void =>
      this.#report(offset, `${message}.`);
    const parser = new PacketParser({ resync: true, onFault });
    let bytes = 0;
    const drain = async (): Promise<void> => {
      for (const packet of parser) this.#take(packet);
      const whole = Buffer.concat(this.#whole.splice(0));
      await writeAll(handle, whole, bytes).catch((cause: unknown) => {
        throw fileError('write', name, cause);
      });
      bytes += whole.length;
    };
    try {
      for await (const chunk of readChunks(this.#path, { signal, onProgress, headed: true })) {
        parser.push(chunk);
        await drain();
      }
    } catch (error) {
      if (!isDamagedInput(error) || parser.inputBytes === 0) throw error;
      this.#report(error.offset, error.detail);
    }
    if (signal?.aborted) return 0;
    parser.end();
    await drain();
    if (bytes === 0) throw this.#refusal(parser.inputBytes);
    this.#dropOpen();
    if (this.#strangers) {
      const { offset, count } = this.#strangers;
      this.#report(offset, `packets that are not the LAT's are left out: ${count} from here on.`);
    }
    return bytes;
  }

  #take({ bytes, offset, isIdle, sequenceFlags }: Packet): void {
    if (!isLatPacket(bytes[0]!, bytes.length)) {
      if (!isIdle) (this.#strangers ??= { offset, count: 0 }).count++;
      return;
    }
    if (this.#open.bytes + bytes.length > MAX_PACKETS_BYTES) this.#dropOpen();
    if (this.#open.bytes === 0) this.#open.offset = offset;
    this.#open.packets.push(Uint8Array.from(bytes));
    this.#open.bytes += bytes.length;
    if (!endsDatagram(sequenceFlags)) return;
    for (const packet of this.#open.packets.splice(0)) this.#whole.push(packet);
    this.#open.bytes = 0;
    const early = this.#earlyDamage ?? [];
    this.#earlyDamage = undefined;
    for (const damage of early) this.#damage.report(damage);
  }

  #dropOpen(): void {
    const { offset, bytes } = this.#open;
    if (bytes > 0) this.#report(offset, `${bytes} bytes of a datagram with no end are left out.`);
    this.#open = { offset: 0, bytes: 0, packets: [] };
  }

  #report(offset: number | undefined, detail: string): void {
    const damage = { file: inputName(this.#path), offset, detail };
    if (!this.#earlyDamage) this.#damage.report(damage);
    else if (this.#earlyDamage.length < EARLY_DAMAGE_KEPT) this.#earlyDamage.push(damage);
  }

  #refusal(inputBytes: number): PipelineError {
    const [code, problem] =
      inputBytes === 0
        ? (['DOWNLINK_EMPTY', 'it is empty'] as const)
        : (['DOWNLINK_FOREIGN', 'it holds no whole LAT datagram'] as const);
    const file = inputName(this.#path);
    return new PipelineError(code, `${problem}. Give the downlink.ccsds of a run.`, { file });
  }
}
