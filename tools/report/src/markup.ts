import { printable } from '@glast/io';

/** HTML or SVG that is safe to put in a page as it is. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** What a template takes. Strings are text; `false` and `undefined` are nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** Fills in a template. Only the template itself and other {@link Markup} can make tags. */
export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  let parts = unindented.get(template);
  if (!parts)
    unindented.set(template, (parts = template.map((part) => part.replace(/\n +/g, '\n'))));
  // A page makes thousands of calls before any code is optimised, so this keeps to a plain loop.
  let source = parts[0]!;
  for (let at = 1; at < parts.length; at++) source += sourceOf(contents[at - 1]) + parts[at]!;
  return new Markup(source);
}

/** A number as a template shows it. */
export function figure(value: number): number {
  return Math.round(100 * value) / 100;
}

function sourceOf(content: Content): string {
  if (typeof content === 'number') return String(figure(content));
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content !== 'string') return content.map(sourceOf).join('');
  return printable(content)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd') // XML refuses these even as references.
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
