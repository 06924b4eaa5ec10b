import { formatCount } from '@glast/io';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { named, takeFiles } from '../files.js';

export function FileButton(props: { children: string; primary?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    void takeFiles([...(input.current!.files ?? [])].map((file) => named(file)));
    input.current!.value = '';
  };
  return (
    <>
      <button class={props.primary ? 'primary' : ''} onClick={() => input.current!.click()}>
        {props.children}
      </button>
      <input ref={input} type="file" multiple hidden onChange={take} />
    </>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  /** Each is a value, or a value and what to show for it. */
  readonly options: readonly (string | readonly [string, string])[];
  readonly onChoose: (value: string) => void;
}

export function Choice({ label, value, options, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {options.map((option) => {
          const [key, text] = typeof option === 'string' ? [option, option] : option;
          return <option value={key}>{text}</option>;
        })}
      </select>
    </label>
  );
}

/** A `ref` that puts text in a box only when that text changes, so that typing is left alone. */
export function showing(text: string): (input: HTMLInputElement | null) => void {
  return (input) => {
    if (!input || input.dataset.shown === text) return;
    input.value = input.dataset.shown = text;
    input.setCustomValidity('');
  };
}

interface NumberProps {
  readonly label: string;
  readonly value: number;
  readonly most: number;
  readonly onEnter: (value: number) => void;
}

/** Takes a whole number from 0, and puts the old one back in place of anything else. */
export function WholeNumber({ label, value, most, onEnter }: NumberProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        inputMode="numeric"
        style={{ width: `${Math.max(3, String(value).length) + 4}ch` }}
        ref={showing(String(value))}
        onChange={({ currentTarget: input }) => {
          const digits = input.value.replace(/[\s,]/g, '');
          input.value = String(value);
          if (/^\d+$/.test(digits)) onEnter(Math.min(most, Number(digits)));
        }}
      />
    </label>
  );
}

interface PagerProps {
  /** What a step moves by, such as `event` or `page`. */
  readonly noun: string;
  readonly first: number;
  readonly shown: number;
  readonly count: number;
  readonly onStep: (step: number) => void;
}

export function Pager({ noun, first, shown, count, onStep }: PagerProps): JSX.Element {
  const last = Math.min(count, first + shown);
  const span =
    last - first > 1 ? `${formatCount(first + 1)}–${formatCount(last)}` : formatCount(last);
  const button = (step: number, label: string, arrow: string): JSX.Element => (
    <button aria-label={`${label} ${noun}`} disabled={count <= shown} onClick={() => onStep(step)}>
      {arrow}
    </button>
  );
  return (
    <div class="pager">
      {button(-1, 'Previous', '←')}
      <output>
        {span} of {formatCount(count)}
      </output>
      {button(1, 'Next', '→')}
    </div>
  );
}
