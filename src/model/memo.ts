/**
 * Remembers a pure function's results, for up to `most` keys. A large plan has millions of uses but only a few
 * thousand dates.
 */
export function memo<Key, Value>(compute: (key: Key) => Value, most = Infinity): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined || known.has(key)) return remembered as Value;
    const value = compute(key);
    if (known.size < most) known.set(key, value);
    return value;
  };
}
