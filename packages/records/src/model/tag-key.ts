/** A tag as a number, so that a record's fields can be searched without making strings. */
export function tagKey(first: number, second: number, third: number): number {
  return (first << 16) | (second << 8) | third;
}

/** -1, which no field has, for what is not a tag. */
export function keyOfTag(tag: string): number {
  const first = tag.charCodeAt(0);
  const second = tag.charCodeAt(1);
  const third = tag.charCodeAt(2);
  return tag.length === 3 && (first | second | third) < 0x80 ? tagKey(first, second, third) : -1;
}

/** A loop, since calling indexOf costs more than searching two or three keys. */
export function indexOfKey(keys: readonly number[], key: number): number {
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
  return -1;
}
