/** More points than this would take longer to draw than a page may stand still. */
const MOST_POINTS = 1 << 20;
/** A field with more different words than this is not a state, and its plot would say nothing. */
const MOST_LABELS = 256;

/** A field's values, ready to plot. */
export interface Series {
  /** Rising. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Each point's packet. */
  readonly index: Float64Array;
  /** For a field of words, the word that each value of `y` stands for. */
  readonly labels: readonly string[];
  /** The values found. If there are more than points, each stretch gives its lowest and highest. */
  readonly values: number;
  /** The packets with no finite number to plot. */
  readonly skipped: number;
}

/** Gathers points in bounded memory. Beyond its room it thins them, but keeps every peak. */
export class SeriesBuilder {
  readonly #room: number;
  /** The x, y and index of each point. The part that is never written costs no memory. */
  readonly #points: Float64Array;
  #length = 0;
  /** How many values each new pair of points stands for, and how many of them have come. */
  #stride = 2;
  #filled = 0;
  #values = 0;
  #skipped = 0;
  readonly #labels = new Map<string, number>();

  /** @param room - A multiple of 4. */
  constructor(room = MOST_POINTS) {
    this.#room = room;
    this.#points = new Float64Array(3 * room);
  }

  add(x: number, value: unknown, index: number): void {
    const y = typeof value === 'number' ? value : this.#numberOf(value);
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      this.#skipped++;
      return;
    }
    this.#values++;
    if (this.#filled === this.#stride) this.#filled = 0;
    if (this.#filled === 0 && this.#length === this.#room) this.#halve();
    if (this.#filled++ < 2) return this.#put(this.#length++, x, y, index);
    const [first, second] = [this.#length - 2, this.#length - 1];
    const low = this.#yAt(first) <= this.#yAt(second) ? first : second;
    const high = first + second - low;
    if (y < this.#yAt(low)) this.#put(low, x, y, index);
    else if (y > this.#yAt(high)) this.#put(high, x, y, index);
  }

  finish(): Series {
    const points = this.#points;
    const order = new Uint32Array(this.#length).map((_, point) => 3 * point);
    const compare = (a: number, b: number): number =>
      points[a]! - points[b]! || points[a + 2]! - points[b + 2]!;
    if (order.some((at) => at > 0 && compare(at - 3, at) > 0)) order.sort(compare);
    const column = (part: number): Float64Array =>
      new Float64Array(order.length).map((_, point) => points[order[point]! + part]!);
    return {
      x: column(0),
      y: column(1),
      index: column(2),
      labels: [...this.#labels.keys()],
      values: this.#values,
      skipped: this.#skipped,
    };
  }

  #numberOf(value: unknown): number {
    const labels = this.#labels;
    if (typeof value === 'boolean' && labels.size === 0) labels.set('false', 0).set('true', 1);
    if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
    if (typeof value !== 'string') return NaN;
    if (!labels.has(value) && labels.size < MOST_LABELS) labels.set(value, labels.size);
    return labels.get(value) ?? NaN;
  }

  #yAt(point: number): number {
    return this.#points[3 * point + 1]!;
  }

  #put(point: number, x: number, y: number, index: number): void {
    this.#points[3 * point] = x;
    this.#points[3 * point + 1] = y;
    this.#points[3 * point + 2] = index;
  }

  /** Keeps the lowest and the highest of every four points. */
  #halve(): void {
    for (let first = 0; first < this.#length; first += 4) {
      let [low, high] = [first, first + 3];
      for (let point = first; point < first + 4; point++) {
        if (this.#yAt(point) < this.#yAt(low)) low = point;
        if (this.#yAt(point) > this.#yAt(high)) high = point;
      }
      const [to, earlier, later] = [first / 2, Math.min(low, high), Math.max(low, high)];
      this.#points.copyWithin(3 * to, 3 * earlier, 3 * earlier + 3);
      this.#points.copyWithin(3 * to + 3, 3 * later, 3 * later + 3);
    }
    this.#length /= 2;
    this.#stride *= 2;
  }
}
