/** A tag as a number, so that a record's fields can be searched without making strings. */
export function tagKey(first: number, second: number, third: number): number {
  return (first << 16) | (second << 8) | third;
}

/**
 * The same for a tag as text. Anything but three ASCII characters gives -1, which matches no field.
 */
export function keyOfTag(tag: string): number {
  const first = tag.charCodeAt(0);
  const second = tag.charCodeAt(1);
  const third = tag.charCodeAt(2);
  return tag.length === 3 && (first | second | third) < 0x80 ? tagKey(first, second, third) : -1;
}
