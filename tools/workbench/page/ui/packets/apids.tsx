import { IDLE_APID } from '@glast/ccsds';
import { counted } from '@glast/io';
import { formatBytes } from '@glast/report/drawing';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ApidRow, PacketsView } from '../../worker/packets/scan.js';
import { Pager } from '../parts/controls.js';
import { Card, Counts, Table } from '../parts/layout.js';
import { Strip } from '../parts/strip.js';
import { cursorOffset, goTo, listing } from './state.js';

const ROWS = 24;
const HEADINGS = [
  'APID',
  'Packets',
  'Bytes',
  'Size',
  'First',
  'Last',
  'Gaps',
  'Missing',
  'Repeats',
];

export function ApidsCard({ view }: { view: PacketsView }): JSX.Element {
  const { apids, fileBytes, damage, damageStrip } = view;
  const [turned, setTurned] = useState(0);
  const pages = Math.max(1, Math.ceil(apids.length / ROWS));
  const first = (turned % pages) * ROWS;
  const rows = apids.slice(first, first + ROWS);
  const turn = (step: number): void => setTurned((turned + step + pages) % pages);
  const tools = (
    <>
      <ul class="key">
        <li class="block kept">Packets</li>
        <li class="block vetoed">Gap, repeat or damage</li>
      </ul>
      {pages > 1 && (
        <Pager noun="APIDs" first={first} shown={ROWS} count={apids.length} onStep={turn} />
      )}
    </>
  );
  const along = (
    <th class="along">
      <div>
        <span>Along the file</span>
        <span>{formatBytes(fileBytes)}</span>
      </div>
    </th>
  );
  return (
    <Card id="apids" title="APIDs" tools={tools}>
      <Table
        label="The packets of each APID"
        headings={[...HEADINGS, <th class="left">Notes</th>, along]}
      >
        <tbody>
          {rows.map((row) => (
            <Row row={row} fileBytes={fileBytes} />
          ))}
        </tbody>
        {damage.count > 0 && (
          <tfoot>
            <tr>
              <th scope="row" colSpan={HEADINGS.length + 1}>
                Damage
              </th>
              <td class="along">
                <Strip
                  strip={damageStrip}
                  cursor={cursorOffset.value}
                  fileBytes={fileBytes}
                  label={`Damage in ${counted(damage.count, 'place')}`}
                  onPick={(offset) => showPacketAt(undefined, offset)}
                />
              </td>
            </tr>
          </tfoot>
        )}
      </Table>
      {rows
        .flatMap(({ remarks }) => remarks)
        .map((remark) => (
          <p class="note">{remark}</p>
        ))}
    </Card>
  );
}

function showPacketAt(apid: number | undefined, offset: number): void {
  goTo(apid, 'offset', offset);
  document.getElementById('packet')?.scrollIntoView({ block: 'nearest' });
}

function Row({ row, fileBytes }: { row: ApidRow; fileBytes: number }): JSX.Element {
  const { apid, summary, features, strip } = row;
  const { packets, bytes, minLength, maxLength, firstSeq, lastSeq, gaps, missing, repeats } =
    summary;
  const isChosen = listing.value.apid === apid;
  const name = apid === IDLE_APID ? 'idle' : String(apid);
  return (
    <tr data-apid={apid} class={isChosen ? 'chosen' : ''}>
      <th scope="row">
        <button
          class="link"
          aria-label={`APID ${name}`}
          aria-pressed={isChosen}
          onClick={() => (listing.value = { apid: isChosen ? undefined : apid, place: 0 })}
        >
          {name}
        </button>
      </th>
      <Counts counts={[packets, bytes]} />
      <td>{minLength === maxLength ? minLength : `${minLength}–${maxLength}`}</td>
      {apid === IDLE_APID ? (
        <td colSpan={5} />
      ) : (
        <>
          <td>{firstSeq}</td>
          <td>{lastSeq}</td>
          <Counts counts={[gaps, missing, repeats]} />
        </>
      )}
      <td class="left muted">{features.join(', ')}</td>
      <td class="along">
        <Strip
          strip={strip}
          fileBytes={fileBytes}
          label={`APID ${name} along the file, with ${counted(gaps, 'gap')}`}
          cursor={isChosen || listing.value.apid === undefined ? cursorOffset.value : undefined}
          onPick={(offset) => showPacketAt(apid, offset)}
        />
      </td>
    </tr>
  );
}
