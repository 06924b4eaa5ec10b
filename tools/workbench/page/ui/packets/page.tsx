import { MAX_WRAPPING_BYTES } from '@glast/ccsds';
import { counted, formatCount } from '@glast/io';
import { formatBytes } from '@glast/report/drawing';
import type { JSX } from 'preact';
import type { FramesView } from '../../worker/frames/read.js';
import type { PacketsView, Reading } from '../../worker/packets/scan.js';
import { Choice, WholeNumber } from '../parts/controls.js';
import { Command, DamageNotice, Figures, Notices } from '../parts/layout.js';
import { ApidsCard } from './apids.js';
import { FieldsCard } from './fields.js';
import { FramesCard } from './frames.js';
import { PacketBrowser } from './list.js';
import { packets, reread } from './state.js';

const SIZES = [
  ['fileHeaderBytes', 'File header', '--file-header'],
  ['prefixBytes', 'Prefix', '--prefix'],
  ['suffixBytes', 'Suffix', '--suffix'],
] as const;

export function PacketsPage({
  file,
  frames,
}: {
  file: string;
  frames?: FramesView | undefined;
}): JSX.Element {
  const view = packets.value;
  return (
    <>
      {frames && <FramesCard file={file} frames={frames} />}
      {view && (
        <>
          <DamageNotice damage={view.damage}>
            {view.stopped && (
              <button onClick={() => void reread({ resync: true })}>Search on</button>
            )}
          </DamageNotice>
          <Notices lines={view.notes} />
          <div class="overview">
            <Totals {...view} />
            {!frames && <ReadingPanel file={file} reading={view.reading} />}
          </div>
          <ApidsCard view={view} />
          <FieldsCard file={file} />
          <PacketBrowser view={view} />
        </>
      )}
    </>
  );
}

function Totals({ totals, apids, damage }: PacketsView): JSX.Element {
  const { packets, packetBytes, idlePackets, skippedBytes, trailingBytes } = totals;
  const sum = (key: 'gaps' | 'missing'): number =>
    apids.reduce((total, { summary }) => total + summary[key], 0);
  return (
    <Figures
      figures={[
        ['Packets', packets, formatBytes(packetBytes)],
        ['APIDs', apids.length - Math.min(1, idlePackets), counted(idlePackets, 'idle packet')],
        ['Gaps', sum('gaps'), `${formatCount(sum('missing'))} missing`],
        ['Damage', damage.count, `${counted(skippedBytes + trailingBytes, 'byte')} not read`],
      ]}
    />
  );
}

function ReadingPanel({ file, reading }: { file: string; reading: Reading }): JSX.Element {
  const { resync, zeroFill, anyVersion } = reading;
  const flags = [
    ...SIZES.flatMap(([key, , flag]) => (reading[key] > 0 ? [flag, String(reading[key])] : [])),
    ...(zeroFill === 'damage' ? [] : ['--zeros', zeroFill]),
    ...(resync ? ['--resync'] : []),
    ...(anyVersion ? ['--any-version'] : []),
  ];
  return (
    <section class="settings" aria-label="How the packets lie in the file">
      <div class="tools">
        {SIZES.map(([key, label]) => (
          <WholeNumber
            label={label}
            value={reading[key]}
            most={MAX_WRAPPING_BYTES}
            onEnter={(bytes) => void reread({ [key]: bytes })}
          />
        ))}
        <Choice
          label="Zeros are"
          value={zeroFill}
          options={['damage', ['skip', 'fill'], 'packets']}
          onChoose={(value) => void reread({ zeroFill: value as Reading['zeroFill'] })}
        />
      </div>
      <div class="tools">
        <label class="field">
          <input
            type="checkbox"
            checked={resync}
            onChange={() => void reread({ resync: !resync })}
          />
          <span>Search on after damage</span>
        </label>
        <label class="field">
          <input
            type="checkbox"
            checked={anyVersion}
            onChange={() => void reread({ anyVersion: !anyVersion })}
          />
          <span>Take any version number</span>
        </label>
      </div>
      <Command words={['packets', 'info', file, ...flags]} />
    </section>
  );
}
