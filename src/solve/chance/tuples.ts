/** A typed array this small is far quicker to make than a larger one. */
const FIRST_SLOTS = 16;

/** Numbers lists of integers 0, 1, 2 … in the order in which they are first seen. Each list begins with a stage. */
export class Tuples {
  size = 0;
  /** List `id` is `items[starts[id]]` to `items[starts[id + 1] - 1]`. */
  items = new Int32Array(1024);
  starts = new Int32Array(258);
  /** Pairs of a hash and its list's number plus one. A table for each stage keeps look-ups close and growth brief. */
  private readonly tables: (Int32Array | undefined)[];
  private readonly counts: Int32Array;

  constructor(stages: number) {
    this.tables = new Array(stages + 1).fill(undefined);
    this.counts = new Int32Array(stages + 1);
  }

  /** -1 for a new list that may not be added. */
  idOf(list: Int32Array, length: number, mayAdd = true): number {
    let hash = length;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(hash ^ list[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const { items, starts } = this;
    const stage = list[0];
    const slots = this.tables[stage] ?? this.open(stage);
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const id = slots[slot + 1] - 1;
      const start = starts[id];
      if (starts[id + 1] - start !== length) continue;
      let at = 0;
      while (at < length && items[start + at] === list[at]) at++;
      if (at === length) return id;
    }
    if (!mayAdd) return -1;
    const id = this.size++;
    const start = starts[id];
    if (start + length > items.length) this.items = enlarged(items, Math.ceil(1.5 * (start + length)));
    for (let at = 0; at < length; at++) this.items[start + at] = list[at];
    starts[id + 1] = start + length;
    slots[slot] = hash;
    slots[slot + 1] = id + 1;
    if (this.size + 1 === starts.length) this.starts = enlarged(starts, 2 * starts.length);
    if (4 * ++this.counts[stage] >= slots.length) this.tables[stage] = rehashed(slots);
    return id;
  }

  private open(stage: number): Int32Array {
    const slots = new Int32Array(FIRST_SLOTS);
    this.tables[stage] = slots;
    return slots;
  }
}

function rehashed(old: Int32Array): Int32Array {
  const slots = new Int32Array((old.length < 256 ? 4 : 2) * old.length);
  const mask = slots.length - 2;
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    let slot = (old[from] << 1) & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
  return slots;
}

function enlarged(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
