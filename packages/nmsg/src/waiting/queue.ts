/** First in, first out, in constant time; `Array.shift` is linear on long arrays. */
export class Queue<Item> {
  #front: Item[] = [];
  #back: Item[] = [];

  get length(): number {
    return this.#front.length + this.#back.length;
  }

  push(item: Item): void {
    this.#back.push(item);
  }

  peek(): Item | undefined {
    return this.#front.at(-1) ?? this.#back[0];
  }

  shift(): Item | undefined {
    if (this.#front.length > 0) return this.#front.pop();
    if (this.#back.length <= 1) return this.#back.pop();
    [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    return this.#front.pop();
  }
}
