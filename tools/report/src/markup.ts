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
  return new Markup(parts.map((part, at) => part + sourceOf(contents[at])).join(''));
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'number') return String(Math.round(100 * content) / 100);
  if (typeof content !== 'string') return content.map(sourceOf).join('');
  return printable(content)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd') // XML refuses these even as references.
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
