// Remembers what was derived from an object, for as long as that object lives.

/** The returned function calls `derive` once for each key. Neither a key nor a result may be changed afterwards. */
export function oncePer<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (key) => {
    const entry = known.get(key) ?? { value: derive(key) };
    known.set(key, entry);
    return entry.value;
  };
}
