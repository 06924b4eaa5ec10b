import { IDLE_APID, type Packet } from '@glast/ccsds';
import { isGlastError } from '@glast/status';
import { checkDefinition } from '../check.js';
import { FieldsError, listNames } from '../error.js';
import type { Definition } from '../model.js';
import type { DecoderOptions, Tally } from '../options.js';
import type { Layout } from '../values/column-type.js';
import { Frame } from './frame.js';
import { ContainerNode } from './node.js';
import { canReach } from './reachable.js';
import { layoutOf, type Selection, Target } from './target.js';

/** The values of a packet's first two bytes, given that its version is 0. */
const IDENTITIES = 1 << 13;

/** Finds each packet's container and places its fields, keeping count of the outcomes. */
export class Matcher {
  readonly frame = new Frame();
  readonly selection: Selection;
  readonly #options: DecoderOptions;
  readonly #nodes: readonly ContainerNode[];
  readonly #apids: ReadonlySet<number> | undefined;
  readonly #containers: ReadonlySet<string | null> | undefined;
  readonly #definedApid: number | undefined;
  readonly #takesOneApid: boolean;
  readonly #targets = new Map<ContainerNode, Target>();
  /** By identity: the deepest node that the identity alone leads to. */
  readonly #starts = new Array<ContainerNode | undefined>(IDENTITIES).fill(undefined);
  /** By identity: the target, if the identity alone leads all the way. */
  readonly #shortcuts = new Array<Target | undefined>(IDENTITIES).fill(undefined);
  readonly #notDefined = new Map<number, number>();
  readonly #triedApids = new Set<number>();
  #filtered = 0;
  #malformed = 0;

  constructor(definition: Definition, options: DecoderOptions) {
    const { raw = false, apids, containers, fields } = options;
    checkDefinition(definition);
    this.#options = options;
    this.#nodes = ContainerNode.treeOf(definition);
    this.#apids = apids && new Set(apids);
    this.#containers = containers && new Set(containers);
    this.#definedApid = definition.apid;
    this.#takesOneApid =
      definition.root === null && definition.apid === undefined && !apids && !options.mixedApids;
    this.selection = { raw, fields: fields && new Set(fields) };

    const concrete = definition.containers.filter((container) => !container.abstract);
    const allFields = definition.containers.flatMap((container) => container.fields);
    checkChoice('container', this.#containers, concrete, definition.file);
    checkChoice('field', this.selection.fields, allFields, definition.file);
    // Every packet needs the root, so a mistake there should not wait for the first.
    void this.#nodes[0]!.plan;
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
    return this.#nodes
      .filter(({ container }) => !container.abstract && this.#wants(container.name))
      .filter((node) => !apids || [...apids].some((apid) => mayReach(node, apid)))
      .map((node) => layoutOf(node, this.selection));
  }

  tally(): Tally {
    const containers = [...this.#targets.values()]
      .filter(({ packets }) => packets > 0)
      .map(({ layout: { container }, packets, longPackets, mostUnusedBits }) => {
        return { container, packets, longPackets, mostUnusedBits };
      });
    return {
      decoded: containers.reduce((sum, { packets }) => sum + packets, 0),
      filtered: this.#filtered,
      malformed: this.#malformed,
      apids: [...this.#triedApids],
      notDefined: new Map(this.#notDefined),
      containers,
    };
  }

  #wants(container: string | null): boolean {
    return this.#containers?.has(container) ?? true;
  }

  #matchWithCare(packet: Packet): Target | undefined {
    const { apid } = packet;
    if (apid === IDLE_APID) return undefined;
    if (this.#apids?.has(apid) === false) return void this.#filtered++;
    if (!this.#triedApids.has(apid)) this.#noteApid(packet);
    const identity = packet.view.getUint16(packet.start);
    this.frame.load(packet);
    try {
      const node = apid === (this.#definedApid ?? apid) ? this.#descend(identity) : undefined;
      if (!node || node.container.abstract) {
        this.#notDefined.set(apid, (this.#notDefined.get(apid) ?? 0) + 1);
        return undefined;
      }
      if (!this.#wants(node.container.name)) return void this.#filtered++;
      const target = this.#accept(node);
      if (this.#starts[identity] === node && node.plan.choosesByIdentity) {
        this.#shortcuts[identity] = target;
      }
      return target;
    } catch (error) {
      if (!isGlastError(error)) throw error;
      this.#reportMisfit(packet, error);
      return undefined;
    }
  }

  #noteApid({ apid, offset }: Packet): void {
    const [first] = this.#triedApids;
    if (!this.#takesOneApid || first === undefined) return void this.#triedApids.add(apid);
    const detail =
      `APID ${apid} follows APID ${first}, and the definition does not say which ` +
      'it describes. Choose an APID.';
    throw new FieldsError('FIELDS_CHOICE', detail, { file: this.#options.file, offset });
  }

  #descend(identity: number): ContainerNode {
    const { frame } = this;
    let node = (this.#starts[identity] ??= this.#nodes[0]!);
    node.plan.placeAll(frame);
    while (node.children.length > 0) {
      const isSettled = this.#starts[identity] === node && node.plan.choosesByIdentity;
      const child = node.plan.choose(frame);
      if (!child) break;
      if (isSettled) this.#starts[identity] = child;
      node = child;
      node.plan.place(frame);
    }
    return node;
  }

  #accept(node: ContainerNode): Target {
    const { frame } = this;
    let target = this.#targets.get(node);
    if (!target) this.#targets.set(node, (target = new Target(node, this.selection)));
    for (const slot of target.fallible) slot.value(frame, this.selection.raw);
    target.packets++;
    if (frame.bits > frame.reach) {
      target.longPackets++;
      target.mostUnusedBits = Math.max(target.mostUnusedBits, frame.bits - frame.reach);
    }
    return target;
  }

  #reportMisfit({ apid, index, offset, length }: Packet, cause: Error): void {
    const { onFault, file } = this.#options;
    const message = `packet ${index}, of APID ${apid}, does not fit the definition: ${cause.message}`;
    this.#malformed++;
    if (!onFault) throw new FieldsError('FIELDS_PACKET', message, { file, offset, cause });
    onFault({ kind: 'malformed', apid, offset, length, message });
  }
}

/** A container behind a broken one gets no packets. */
function mayReach(node: ContainerNode, apid: number): boolean {
  try {
    return canReach(node, apid);
  } catch (error) {
    if (isGlastError(error)) return false;
    throw error;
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
