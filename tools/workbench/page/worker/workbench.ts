import { proxy } from 'comlink';
import { EventDesk } from './events/desk.js';
import type { EventsView } from './events/read.js';
import type { Source } from './files/byte-file.js';
import { identify } from './files/identify.js';
import { type FramesView, readLink } from './frames/read.js';
import { cancelJob, followJobs, startJob, type Ticket } from './job.js';
import { openLayers } from './open.js';
import { PacketDesk } from './packets/desk.js';
import type { PacketsView } from './packets/scan.js';
import { makeSample, type SampleKind } from './samples/index.js';

export interface Opened {
  readonly kind: 'Frames' | 'Downlink' | 'Packets' | 'Events';
  readonly frames: FramesView | undefined;
  readonly packets: PacketsView | undefined;
  readonly events: EventsView | undefined;
}

/** All that the page can ask of its worker. */
export class Workbench {
  readonly events = proxy(new EventDesk());
  readonly packets = proxy(new PacketDesk());
  readonly follow = followJobs;
  readonly cancel = cancelJob;
  readonly identify = identify;

  /** The file before stays open if this fails or is cancelled. */
  async open(ticket: Ticket, source: Source, link?: Source): Promise<Opened> {
    const job = startJob(ticket);
    const { frames, packets, events } = await openLayers(
      source,
      link && (await readLink(link)),
      job,
    );
    await job(1);
    this.events.use(source.name, events?.store);
    this.packets.use(packets);
    const kind = frames ? 'Frames' : !packets ? 'Events' : events ? 'Downlink' : 'Packets';
    return { kind, frames, packets: packets?.view, events: events?.view };
  }

  sample(ticket: Ticket, kind: SampleKind): Promise<Source[]> {
    return makeSample(kind, startJob(ticket));
  }
}
