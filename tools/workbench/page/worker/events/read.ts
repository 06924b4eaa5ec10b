import { EventParser, findFault } from '@glast/eds';
import { counted, formatCount } from '@glast/io';
import { EventTracker, recordedState } from '@glast/lsf';
import { Downlink } from '@glast/qse';
import { readTruthKind } from '@glast/sim';
import { describePlace } from '@glast/status';
import { toSeconds } from '@glast/time';
import { addDamage, type Damage, noDamage } from '../damage.js';
import { chunksOf, type Source } from '../files/byte-file.js';
import type { Job } from '../job.js';
import { EventStore } from './store.js';

/** What reading a file's events found. */
export interface EventsView {
  /** A few words on what they came in. */
  readonly origin: string;
  readonly isDownlink: boolean;
  readonly isSynthetic: boolean;
  readonly damage: Damage;
  readonly notes: readonly string[];
}

export interface ReadEvents {
  readonly store: EventStore;
  readonly view: EventsView;
}

/** @throws `EbfError`, as `glast filter` does, for a file of another kind. */
export async function readEventFile(source: Source, job: Job): Promise<ReadEvents> {
  const file = source.name;
  const store = new EventStore();
  const damage = noDamage();
  let tracker: EventTracker | undefined;
  let isSynthetic = false;
  const parser = new EventParser({
    file,
    onDamage: ({ message }) => addDamage(damage, message),
    onEvent(frame) {
      const { words, start, end, offset } = frame;
      const fault = findFault(words, start, end);
      if (fault !== undefined) {
        const what = `event ${store.length} cannot be decoded: ${fault}. It was filtered as it is.`;
        addDamage(damage, `${describePlace({ file, offset })}: ${what}`);
      }
      isSynthetic ||= readTruthKind(frame) !== undefined;
      tracker ??= new EventTracker({ startTime: frame.context()?.run.startTime });
      tracker.update(words, start, end, recordedState(frame));
      store.add(words, start, end, toSeconds(tracker.time));
    },
  });
  for await (const chunk of chunksOf(source, job)) {
    parser.push(chunk);
    if (store.overflowed) break;
  }
  if (!store.overflowed) parser.end();
  const origin = `${parser.summary.framings.join(', ')} framing`;
  return { store, view: { origin, isDownlink: false, isSynthetic, damage, notes: notesOn(store) } };
}

/** @throws `DownlinkError`, as `glast decode` does, for a file of another kind. */
export async function readDownlink(source: Source, job: Job): Promise<ReadEvents> {
  const store = new EventStore();
  const damage = noDamage();
  let share = 0;
  const chunks = chunksOf(source, (reached) => job((share = reached)));
  const downlink = new Downlink([{ name: source.name, chunks }], {
    onDamage: ({ message }) => addDamage(damage, message),
  });
  for await (const { words, time } of downlink) {
    store.add(words, 0, words.length, toSeconds(time));
    if (store.overflowed) break;
    if (store.length % 256 === 0) await job(share);
  }
  const { datagrams, lostEvents = 0, repeatedDatagrams } = downlink.totals;
  const notes = [
    'These are the events that were sent, filtered again here. Looser cuts cannot bring back the others.',
    ...(lostEvents > 0 ? [`Lost on the way: ${counted(lostEvents, 'event')}.`] : []),
    ...(repeatedDatagrams > 0
      ? [`Left out as repeats: ${counted(repeatedDatagrams, 'datagram')}.`]
      : []),
    ...notesOn(store),
  ];
  const origin = `in ${counted(datagrams, 'datagram')}`;
  return { store, view: { origin, isDownlink: true, isSynthetic: false, damage, notes } };
}

function notesOn({ overflowed, length }: EventStore): string[] {
  if (!overflowed) return [];
  return [
    `Only the first ${formatCount(length)} events fit in the page, and every number here is of those. ` +
      'glast filter takes the whole file.',
  ];
}
