import type { Span } from '@glast/ccsds-fields';
import { counted } from '@glast/io';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

const ROW_BYTES = 16;
const ROW_HEIGHT = 20;
const MOST_BYTES_IN_BINARY = 4;
const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

interface DumpProps {
  readonly bytes: Uint8Array;
  readonly spans: readonly Span[];
  readonly rowsInView: number;
}

interface Lit {
  readonly bytes: Uint8Array;
  /** For each byte, the bits to light. */
  readonly masks: Uint8Array;
}

/** A hex dump with some bits lit. Only the rows in view are drawn, as a packet can have 4,097. */
export function Dump({ bytes, spans, rowsInView }: DumpProps): JSX.Element {
  const [top, setTop] = useState(0);
  const box = useRef<HTMLDivElement>(null);
  const masks = new Uint8Array(bytes.length);
  for (const { bitOffset, bits } of spans) {
    for (let bit = bitOffset; bit < bitOffset + bits; bit++) masks[bit >> 3]! |= 0x80 >> (bit & 7);
  }
  const firstLit = masks.findIndex((mask) => mask > 0);
  useEffect(() => {
    const row = Math.floor(firstLit / ROW_BYTES);
    const isHidden = row < top || row >= top + rowsInView;
    if (firstLit >= 0 && isHidden) box.current!.scrollTop = (row - 1) * ROW_HEIGHT;
  }, [firstLit]);

  const rows = Math.ceil(bytes.length / ROW_BYTES);
  const first = Math.max(0, Math.min(top - 2, rows - rowsInView));
  const drawn = Array.from(
    { length: Math.min(rows - first, rowsInView + 4) },
    (_, at) => first + at,
  );
  return (
    <>
      <div
        ref={box}
        class="dump"
        style={{ maxHeight: `${rowsInView * ROW_HEIGHT}px` }}
        tabIndex={0}
        role="group"
        aria-label="Hex dump"
        onScroll={() => setTop(Math.round(box.current!.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ height: `${rows * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
          {drawn.map((row) => (
            <Row bytes={bytes} masks={masks} start={row * ROW_BYTES} />
          ))}
        </div>
      </div>
      <Binary bytes={bytes} masks={masks} spans={spans} />
    </>
  );
}

function Row({ bytes, masks, start }: Lit & { start: number }): JSX.Element {
  const row = [...bytes.subarray(start, start + ROW_BYTES)];
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
  return (
    <div class="row">
      <span class="muted">{hex(start, 4)}</span>
      <span class="hex">
        {row.map((byte, at) => {
          const mask = masks[start + at]!;
          if (mask === 0) return <span>{hex(byte, 2)}</span>;
          const slices = BITS.map((bit, place) => {
            const colour = (mask >> bit) & 1 ? 'var(--lit)' : 'transparent';
            return `${colour} ${12.5 * place}% ${12.5 * (place + 1)}%`;
          });
          return (
            <mark
              data-byte={start + at}
              style={{ background: `linear-gradient(90deg, ${slices.join()})` }}
            >
              {hex(byte, 2)}
            </mark>
          );
        })}
      </span>
      <span class="letters muted">
        {String.fromCharCode(...row.map((byte) => (byte >= 32 && byte < 127 ? byte : 0xb7)))}
      </span>
    </div>
  );
}

function Binary({ bytes, masks, spans }: Lit & { spans: readonly Span[] }): JSX.Element {
  if (!spans[0]) return <p class="binary muted">Point at a field to light its bits.</p>;
  const touched = [...masks.keys()].filter((at) => masks[at]! > 0);
  const bits = spans.reduce((sum, span) => sum + span.bits, 0);
  return (
    <p class="binary">
      <span class="muted">
        {counted(bits, 'bit')} from bit {spans[0].bitOffset}
      </span>
      {touched.slice(0, MOST_BYTES_IN_BINARY).map((at) => (
        <code>
          {BITS.map((bit) => {
            const digit = (bytes[at]! >> bit) & 1;
            return (masks[at]! >> bit) & 1 ? <mark>{digit}</mark> : digit;
          })}
        </code>
      ))}
      {touched.length > MOST_BYTES_IN_BINARY && '…'}
    </p>
  );
}
