import { counted, formatCount, printable } from '@glast/io';
import type { ComponentChildren, JSX } from 'preact';
import type { Damage } from '../../worker/damage.js';

interface CardProps {
  readonly id: string;
  readonly title: string;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

export function Card({ id, title, tools, children, onKeyDown }: CardProps): JSX.Element {
  return (
    <section id={id} aria-labelledby={`${id}-title`} onKeyDown={onKeyDown}>
      <header>
        <h3 id={`${id}-title`}>{title}</h3>
        <div class="tools">{tools}</div>
      </header>
      {children}
    </section>
  );
}

type Figure = readonly [name: string, count: number, detail: string];

export function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(([name, count, detail]) => (
        <div>
          <dt>{name}</dt>
          <dd class="figure" data-figure={name}>
            {formatCount(count)}
          </dd>
          <dd>{detail}</dd>
        </div>
      ))}
    </dl>
  );
}

/** SVG that the report's drawing code made, which escapes all text in it. */
export function Picture({ svg }: { svg: string }): JSX.Element {
  return <div dangerouslySetInnerHTML={{ __html: svg }} />;
}

export function Notices({ lines }: { lines: readonly string[] }): JSX.Element {
  return (
    <>
      {lines.map((line) => (
        <p class="notice">{printable(line)}</p>
      ))}
    </>
  );
}

/** The first damaged place, with the others behind a click. */
export function DamageNotice(props: {
  damage: Damage;
  heading?: string;
  children?: ComponentChildren;
}): JSX.Element | null {
  const { count, first } = props.damage;
  const [one, ...others] = first.map(printable);
  if (one === undefined) return null;
  return (
    <div class="notice damage">
      <div>
        <p>
          <b>{props.heading ?? `Damaged in ${counted(count, 'place')}.`}</b> {one}
        </p>
        {others.length > 0 && (
          <details>
            <summary>{count > first.length ? `The next ${others.length}` : 'The others'}</summary>
            {others.map((message) => (
              <p>{message}</p>
            ))}
          </details>
        )}
      </div>
      {props.children}
    </div>
  );
}

interface TableProps {
  readonly id?: string;
  readonly label: string;
  /** Each is a column's name, or its whole cell. */
  readonly headings: readonly (string | JSX.Element)[];
  readonly children: ComponentChildren;
}

/** A table that scrolls if it must, also by keyboard. */
export function Table({ id, label, headings, children }: TableProps): JSX.Element {
  return (
    <div id={id} class="scroll" tabIndex={0} role="group" aria-label={label}>
      <table>
        <thead>
          <tr>{headings.map((cell) => (typeof cell === 'string' ? <th>{cell}</th> : cell))}</tr>
        </thead>
        {children}
      </table>
    </div>
  );
}

export function Counts({ counts }: { counts: readonly number[] }): JSX.Element {
  return (
    <>
      {counts.map((count) => (
        <td class={count === 0 ? 'muted' : ''}>{formatCount(count)}</td>
      ))}
    </>
  );
}

/** The command that gives the same numbers. */
export function Command({ words }: { words: readonly string[] }): JSX.Element {
  const quoted = words.map((word) =>
    /^[\w./:=@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  return <code class="command">glast {printable(quoted.join(' '))}</code>;
}
