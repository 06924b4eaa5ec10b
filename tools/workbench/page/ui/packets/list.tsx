import { IDLE_APID } from '@glast/ccsds';
import { formatCount, printable } from '@glast/io';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { PacketRow } from '../../worker/packets/desk.js';
import type { PacketsView } from '../../worker/packets/scan.js';
import { Choice, Pager, WholeNumber } from '../parts/controls.js';
import { Card, Table } from '../parts/layout.js';
import { useAnswer, workbench } from '../work.js';
import { PacketCard } from './packet.js';
import { axisOf, chosenFields, goTo, listing, pointing } from './state.js';

const ROWS = 16;
const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -ROWS,
  PageDown: ROWS,
  Home: -Infinity,
  End: Infinity,
};

/** The list of packets, beside the one in hand. */
export function PacketBrowser({ view }: { view: PacketsView }): JSX.Element {
  const { apid, place } = listing.value;
  const chosen = chosenFields.value;
  const first = place - (place % ROWS);
  const own = chosen.filter((field) => apid === undefined || field.apid === apid);
  const axis = apid === undefined ? undefined : own[0] && axisOf(own[0]);
  const columns = axis && !own.includes(axis) ? [axis, ...own] : own;
  const page = useAnswer(
    async () => ({ first, columns, ...(await workbench.packets.list(apid, first, ROWS, columns)) }),
    [view, apid, first, chosen, axis],
  );
  const count = page?.count ?? 0;
  const move = (by: number): void => {
    listing.value = { apid, place: Math.max(0, Math.min(count - 1, listing.value.place + by)) };
  };
  const body = useRef<HTMLTableSectionElement>(null);
  const isTyping = useRef(false);
  useEffect(() => {
    const button = body.current!.querySelector<HTMLElement>('.chosen button');
    if (!isTyping.current || !button) return;
    isTyping.current = false;
    button.focus({ preventScroll: true });
  }, [page, place]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!Object.hasOwn(MOVES, event.key)) return;
    event.preventDefault();
    isTyping.current = true;
    move(MOVES[event.key]!);
  };

  const tools = (
    <>
      <Choice
        label="APID"
        value={String(apid ?? 'all')}
        options={['all', ...view.apids.map((row) => String(row.apid))]}
        onChoose={(value) =>
          (listing.value = { apid: value === 'all' ? undefined : Number(value), place: 0 })
        }
      />
      <WholeNumber
        label="Packet"
        value={page?.rows[place - page.first]?.index ?? 0}
        most={view.totals.packets - 1}
        onEnter={(index) => goTo(apid, 'index', index)}
      />
      <Pager
        noun="page"
        first={first}
        shown={ROWS}
        count={count}
        onStep={(step) => move(step * ROWS)}
      />
    </>
  );
  const fieldHeadings = (page?.columns ?? []).map(({ name, unit, isDate }) => (
    <th {...pointing(name)}>
      {printable(name)} {unit && !isDate && <small>({printable(unit)})</small>}
    </th>
  ));
  return (
    <div class="columns">
      <Card id="list" title="Packets" tools={tools}>
        <Table
          label="A page of packets"
          headings={['Packet', 'Offset', 'APID', 'Count', 'Bytes', ...fieldHeadings]}
        >
          <tbody ref={body} onKeyDown={onKeyDown}>
            {page?.rows.map((row, at) => (
              <Row
                row={row}
                isChosen={page.first + at === place}
                onChoose={() => (listing.value = { apid, place: page.first + at })}
              />
            ))}
          </tbody>
        </Table>
      </Card>
      <PacketCard view={view} />
    </div>
  );
}

function Row(props: { row: PacketRow; isChosen: boolean; onChoose: () => void }): JSX.Element {
  const { index, offset, apid, sequenceCount, length, breaksSequence, values } = props.row;
  return (
    <tr class={props.isChosen ? 'chosen' : ''} onClick={props.onChoose}>
      <th scope="row">
        <button class="link" tabIndex={props.isChosen ? 0 : -1} aria-label={`Packet ${index}`}>
          {formatCount(index)}
        </button>
      </th>
      <td>{formatCount(offset)}</td>
      <td>{apid === IDLE_APID ? 'idle' : apid}</td>
      <td>
        {breaksSequence && (
          <span class="break" title="This is not the count that was due">
            jump
          </span>
        )}
        {sequenceCount}
      </td>
      <td>{formatCount(length)}</td>
      {values.map((value) => (
        <td>{printable(value)}</td>
      ))}
    </tr>
  );
}
