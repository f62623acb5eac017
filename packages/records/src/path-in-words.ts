/** A finding's path as a message writes it: `9961` is `996 $1`. A tag or an indicator stays. */
export function pathInWords(path: string): string {
  const isSubfield = path.length > 3 && !/^...\/\d$/.test(path);
  return isSubfield ? `${path.slice(0, 3)} $${path.slice(3)}` : path;
}
