/** A protocol buffer without its schema: each field's values by number, as integers or bytes. */
export class Fields {
  #values = new Map();

  constructor(bytes) {
    let at = 0;
    const integer = () => {
      let value = 0;
      for (let scale = 1; ; scale *= 128) {
        value += (bytes[at] & 127) * scale;
        if (bytes[at++] < 128) return value;
      }
    };
    const take = (length) => bytes.subarray(at, (at += length));
    while (at < bytes.length) {
      const key = integer();
      const wireType = key & 7;
      const value = wireType === 0 ? integer() : take(wireType === 2 ? integer() : wireType === 5 ? 4 : 8);
      this.#values.set(key >> 3, [...(this.#values.get(key >> 3) ?? []), value]);
    }
  }

  all(field) {
    return (this.#values.get(field) ?? []).map((bytes) => new Fields(bytes));
  }

  one(field) {
    return this.all(field)[0];
  }

  text(field) {
    return this.#values.get(field)?.[0].toString("utf8") ?? "";
  }

  number(field) {
    return this.#values.get(field)?.[0] ?? 0;
  }
}
