import { IDLE_APID, type Packet } from '@glast/ccsds';
import { type GlastError, isGlastError } from '@glast/status';
import { FieldsError, listNames } from '../error.js';
import type { Definition } from '../model/definition.js';
import { entriesOf, fieldsOf } from '../model/entries.js';
import type { DecoderOptions, Tally } from '../options.js';
import type { Layout } from '../values/column-type.js';
import { Frame } from './frame.js';
import type { ContainerNode } from './node.js';
import type { Selection } from './plan.js';
import { IDENTITIES, Router } from './router.js';
import { Target } from './target.js';
import { Tree } from './tree.js';

const FLAG_BITS = 5;
const GUESS_WARNING =
  'tools differ on what the LeadingSize of a string counts, so it is taken as bytes, or as bits ' +
  'in a packet that bytes do not fit. Choose a leading size: bytes or bits.';

/** Finds each packet's container and places its fields, keeping count of the outcomes. */
export class Matcher {
  readonly frame = new Frame();
  readonly selection: Selection;
  readonly #options: DecoderOptions;
  readonly #tree: Tree;
  readonly #router: Router;
  readonly #apids: ReadonlySet<number> | undefined;
  readonly #containers: ReadonlySet<string | null> | undefined;
  readonly #definedApid: number | undefined;
  readonly #takesOneApid: boolean;
  readonly #targets = new Map<ContainerNode, Target>();
  /** The targets that packets have ended in, in the order met. */
  readonly #met: Target[] = [];
  /** By identity: the target, if the identity alone leads all the way. */
  readonly #shortcuts = new Array<Target | undefined>(IDENTITIES).fill(undefined);
  readonly #notDefined = new Map<number, number>();
  readonly #triedApids = new Set<number>();
  readonly #warnings = new Set<string>();
  /** The target of the last packet that needed placing. */
  #placed: Target | undefined;
  #filtered = 0;
  #malformed = 0;

  constructor(definition: Definition, options: DecoderOptions) {
    const { raw = false, apids, containers, fields } = options;
    this.selection = { raw, fields: fields && new Set(fields) };
    this.#options = options;
    this.#tree = new Tree(definition, this.selection);
    this.#router = new Router(this.#tree, (message) => this.#warn(message));
    this.#apids = apids && new Set(apids);
    this.#containers = containers && new Set(containers);
    this.#definedApid = definition.apid;
    this.#takesOneApid =
      definition.root === null && definition.apid === undefined && !apids && !options.mixedApids;

    const concrete = definition.containers.filter((container) => !container.abstract);
    checkChoice('container', this.#containers, concrete, definition.file);
    if (fields) {
      const allFields = definition.containers.flatMap((one) => fieldsOf(entriesOf(one)));
      checkChoice('field', this.selection.fields, allFields, definition.file);
    }
    for (const node of this.#tree.nodes.toReversed()) {
      node.isWanted = this.#wants(node) || node.children.some(({ isWanted }) => isWanted);
    }
    // If no packet could be decoded, that should not wait for the first.
    const chosen = this.#chosen();
    if (chosen.length > 0 && chosen.every((node) => this.#targetOf(node).problem)) {
      throw this.#targetOf(chosen[0]!).problem!;
    }
  }

  /** The target of a packet that is to be decoded. Load the frame before reading its slots. */
  match(packet: Packet): Target | undefined {
    const target = this.shortcutFor(packet);
    if (target === undefined) return this.#matchWithCare(packet);
    target.packets++;
    this.frame.weight = target.fixedWeight;
    return target;
  }

  /** The target, if it is known to suit every packet with the same identity and length. */
  shortcutFor({ view, start, end }: Packet): Target | undefined {
    const target = this.#shortcuts[view.getUint16(start)];
    return target?.exactBytes === end - start ? target : undefined;
  }

  layouts(): Layout[] {
    const apids = this.#definedApid === undefined ? this.#apids : [this.#definedApid];
    const reach = apids && this.#tree.reachOf(apids, FLAG_BITS);
    return this.#chosen()
      .filter((node) => reach?.get(node)!.size !== 0)
      .map((node) => this.#targetOf(node))
      .filter(({ problem }) => !problem)
      .map(({ layout }) => layout);
  }

  tally(): Tally {
    const containers = this.#met.map(
      ({ layout: { container }, packets, longPackets, mostUnusedBits }) => {
        return { container, packets, longPackets, mostUnusedBits };
      },
    );
    return {
      decoded: containers.reduce((sum, { packets }) => sum + packets, 0),
      filtered: this.#filtered,
      malformed: this.#malformed,
      apids: [...this.#triedApids],
      notDefined: new Map(this.#notDefined),
      containers,
    };
  }

  #wants({ container }: ContainerNode): boolean {
    return this.#containers?.has(container.name) ?? true;
  }

  #chosen(): ContainerNode[] {
    return this.#tree.nodes.filter((node) => !node.container.abstract && this.#wants(node));
  }

  #targetOf(node: ContainerNode): Target {
    let target = this.#targets.get(node);
    if (!target) this.#targets.set(node, (target = new Target(node, this.selection)));
    return target;
  }

  #warn(message: string): void {
    if (this.#warnings.has(message)) return;
    this.#warnings.add(message);
    this.#options.onWarning?.(message);
  }

  #matchWithCare(packet: Packet): Target | undefined {
    const { apid } = packet;
    if (apid === IDLE_APID) return undefined;
    if (this.#apids?.has(apid) === false) return void this.#filtered++;
    if (!this.#triedApids.has(apid)) this.#noteApid(packet);
    if (apid !== (this.#definedApid ?? apid)) return this.#noteUndefined(apid);
    const identity = packet.view.getUint16(packet.start);
    const router = this.#router;
    this.frame.load(packet);
    try {
      this.frame.fit(() => this.#place(identity));
    } catch (error) {
      if (!isGlastError(error)) throw error;
      if (router.reached?.isWanted === false) this.#filtered++;
      else this.#reportMisfit(packet, error);
      return undefined;
    }
    const node = router.reached;
    if (!node || node.container.abstract) return this.#noteUndefined(apid);
    if (!this.#wants(node)) return void this.#filtered++;
    const target = this.#accept(this.#placed!);
    if (target.exactBytes >= 0 && router.isSettled(identity, node))
      this.#shortcuts[identity] = target;
    return target;
  }

  #noteUndefined(apid: number): undefined {
    this.#notDefined.set(apid, (this.#notDefined.get(apid) ?? 0) + 1);
  }

  #noteApid({ apid, offset }: Packet): void {
    const [first] = this.#triedApids;
    if (!this.#takesOneApid || first === undefined) return void this.#triedApids.add(apid);
    const detail =
      `APID ${apid} follows APID ${first}, and the definition does not say which ` +
      'it describes. Choose an APID.';
    throw new FieldsError('FIELDS_CHOICE', detail, { file: this.#options.file, offset });
  }

  /** Places the fields of the loaded packet, and makes sure that their values can be read. */
  #place(identity: number): void {
    const { frame } = this;
    const node = this.#router.route(frame, identity);
    if (!node || node.container.abstract || !this.#wants(node)) return;
    if (this.#placed?.node !== node) this.#placed = this.#targetOf(node);
    const { problem, fallible } = this.#placed;
    if (problem) throw problem;
    if (frame.unusedBits < 0) {
      const detail = `its fields take ${frame.reach} bits and its trailer ${frame.trailer}, but it has only ${frame.bits}`;
      throw new FieldsError('FIELDS_PACKET', detail);
    }
    for (const slot of fallible) slot.value(frame, this.selection.raw);
  }

  #accept(target: Target): Target {
    const { unusedBits, guess } = this.frame;
    if (target.packets++ === 0) {
      this.#met.push(target);
      const clash = target.findClash();
      if (clash)
        this.#warn(
          `${clash} fill one byte from opposite ends, so they share bits. Check their byte orders.`,
        );
    }
    if (guess) this.#warn(GUESS_WARNING);
    if (unusedBits > 0) {
      target.longPackets++;
      target.mostUnusedBits = Math.max(target.mostUnusedBits, unusedBits);
    }
    return target;
  }

  #reportMisfit({ apid, index, offset, length }: Packet, cause: GlastError): void {
    const { onFault, file } = this.#options;
    const verdict =
      cause.code === 'FIELDS_PACKET'
        ? 'does not fit the definition'
        : `needs the unusable container ${this.#router.reached?.container.name}`;
    const message = `packet ${index}, of APID ${apid}, ${verdict}: ${cause.message}`;
    this.#malformed++;
    if (!onFault) throw new FieldsError('FIELDS_PACKET', message, { file, offset, cause });
    onFault({ kind: 'malformed', apid, offset, length, message });
  }
}

function checkChoice(
  kind: string,
  chosen: ReadonlySet<string | null> | undefined,
  known: readonly { readonly name: string | null }[],
  file: string | undefined,
): void {
  if (!chosen) return;
  const names = new Set(known.map(({ name }) => name).filter((name) => name !== null));
  for (const name of chosen) {
    if (names.has(name!)) continue;
    const advice = names.size > 0 ? `Choose from: ${listNames([...names])}.` : 'Choose none.';
    throw new FieldsError('FIELDS_CHOICE', `there is no ${kind} ${name} to decode. ${advice}`, {
      file,
    });
  }
}
