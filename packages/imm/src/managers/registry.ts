import { MemoryError } from '../error.js';
import type { Kind } from './refusals.js';

interface Member {
  readonly name: string;
  readonly state: string;
}

/** The pools or the rings that this thread has made or attached to, oldest first. */
export class Registry<Memory extends Member> {
  readonly #kind: Kind;
  readonly #members = new Set<Memory>();

  constructor(kind: Kind) {
    this.#kind = kind;
  }

  add(member: Memory): Memory {
    this.#members.add(member);
    return member;
  }

  remove(member: Memory): void {
    this.#members.delete(member);
  }

  find(name: string): Memory | undefined {
    return this.#current().find((member) => member.name === name);
  }

  scan(visit: (member: Memory) => unknown): boolean {
    if (typeof visit !== 'function') {
      const { noCallback, noun } = this.#kind;
      throw new MemoryError(noCallback, `scan() needs a function to call for each ${noun}`);
    }
    return this.#current().every((member) => !this.#members.has(member) || visit(member) !== false);
  }

  /** Another thread may have deleted some. */
  #current(): Memory[] {
    for (const member of this.#members) if (member.state === 'deleted') this.remove(member);
    return [...this.#members];
  }
}
