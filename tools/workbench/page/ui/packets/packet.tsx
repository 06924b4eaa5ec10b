import { counted, formatCount, printable } from '@glast/io';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ShownField } from '../../worker/packets/inspect.js';
import type { PacketsView } from '../../worker/packets/scan.js';
import { Card, Notices, Table } from '../parts/layout.js';
import { useAnswer, workbench } from '../work.js';
import { Dump } from './dump.js';
import { cursorOffset, fields, listing, pointed, pointing } from './state.js';

const FIELDS_AT_ONCE = 300;

export function PacketCard({ view }: { view: PacketsView }): JSX.Element | null {
  const { apid, place } = listing.value;
  const shown = useAnswer(
    () => workbench.packets.show(apid, place),
    [view, apid, place, fields.value],
  );
  const [most, setMost] = useState(FIELDS_AT_ONCE);
  useEffect(() => void (cursorOffset.value = shown?.offset), [shown]);
  if (!shown) return null;
  const { index, offset, bytes, header, container, notes } = shown;
  const lit = [...shown.fields, ...header].find(({ name }) => name === pointed.value);
  const about = [container, counted(bytes.length, 'byte'), `at offset ${formatCount(offset)}`];
  return (
    <Card
      id="packet"
      title={`Packet ${formatCount(index)}`}
      tools={<span class="muted">{printable(about.filter(Boolean).join(' · '))}</span>}
    >
      <Notices lines={notes} />
      <dl class="primary-header">
        {header.map(({ name, value }) => (
          <div tabIndex={0} {...pointing(name)}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Dump bytes={bytes} spans={lit?.spans ?? []} rowsInView={shown.fields.length > 0 ? 8 : 16} />
      {shown.fields.length > 0 && (
        <Table
          id="values"
          label="The packet’s fields"
          headings={['Field', 'Value', <th class="left">Unit</th>, 'Raw']}
        >
          <tbody>
            {shown.fields.slice(0, most).map((field) => (
              <FieldRow field={field} isLit={field === lit} />
            ))}
          </tbody>
        </Table>
      )}
      {shown.fields.length > most && (
        <button onClick={() => setMost(most + FIELDS_AT_ONCE)}>Show more fields</button>
      )}
    </Card>
  );
}

function FieldRow({ field, isLit }: { field: ShownField; isLit: boolean }): JSX.Element {
  const { name, value, raw, unit = '', description } = field;
  return (
    <tr
      data-field={name}
      class={isLit ? 'lit' : ''}
      tabIndex={0}
      title={description}
      {...pointing(name)}
    >
      <th scope="row">{printable(name)}</th>
      <td>{printable(value)}</td>
      <td class="left muted">{printable(unit)}</td>
      <td class="muted">{raw !== value && printable(raw ?? '')}</td>
    </tr>
  );
}
