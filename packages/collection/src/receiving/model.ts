import type { CallNumber, Copy } from '@signatura/holdings';
import { displayFormat, foldCode, volumeKey } from '@signatura/holdings/internal';

/** The elements that say where a title stands. The others say which copy or volume it is. */
const PLACE = [
  'sublocation',
  'internalMark',
  'format',
  'runningNumber',
  'udc',
  'author',
  'title',
] as const;

function folded(callNumber: CallNumber, element: keyof CallNumber): string {
  const text = callNumber[element] ?? '';
  return foldCode(element === 'format' ? displayFormat(text) : text);
}

/** Whether a call number is enough to put a book on a shelf. */
export function isComplete({ runningNumber, udc, author, title }: CallNumber = {}): boolean {
  return Boolean(runningNumber || (udc && (author || title)));
}

/** The copies of a title at one place. */
interface Place {
  /** One copy of each volume there. */
  readonly volumes: Map<string, Copy>;
  readonly first: Copy;
  count: number;
}

function keyOf({ tag, callNumber = {} }: Copy): string {
  return [tag, ...PLACE.map((element) => folded(callNumber, element))].join('\\');
}

/** The places where a title's copies stand. */
export class Models {
  readonly #places = new Map<string, Place>();

  add(copy: Copy): void {
    const { runningNumber, udc, author } = copy.callNumber ?? {};
    if (!runningNumber && !udc && !author) return;
    const key = keyOf(copy);
    const place = this.#places.get(key) ?? { volumes: new Map(), first: copy, count: 0 };
    this.#places.set(key, place);
    place.volumes.set(volumeKey(copy), copy);
    place.count++;
  }

  /** A copy at the very same place. */
  beside(copy: Copy): Copy | undefined {
    return this.#places.get(keyOf(copy))?.first;
  }

  /** The volumes of each place that agrees with all that a new copy says, the fullest place first. */
  fitting({ tag, callNumber = {} }: Copy): Copy[][] {
    const stated = PLACE.filter((element) => callNumber[element]);
    const agrees = ({ first }: Place): boolean =>
      first.tag === tag &&
      stated.every((key) => folded(callNumber, key) === folded(first.callNumber ?? {}, key));
    const places = [...this.#places.values()].filter(agrees).sort((a, b) => b.count - a.count);
    return places.map(({ volumes }) => [...volumes.values()]);
  }
}

export function placeOf(callNumber: CallNumber = {}): CallNumber {
  return Object.fromEntries(
    PLACE.flatMap((key) => (callNumber[key] ? [[key, callNumber[key]]] : [])),
  );
}

/**
 * Which part of the title a new copy is, going by the copies at its place: its own year where
 * they carry theirs, else the one part that they all are. Undefined when they are several parts.
 */
export function partOf(copy: Copy, models: readonly Copy[]): CallNumber | undefined {
  const { callNumber = {}, year } = copy;
  if (callNumber.numbering || callNumber.volume) return {};
  const { callNumber: first = {}, year: firstYear } = models[0] ?? {};
  const { numbering, volume } = first;
  if (numbering && numbering === firstYear) return year ? { numbering: year } : undefined;
  const isSame = ({ callNumber: other = {} }: Copy): boolean =>
    other.numbering === numbering && other.volume === volume;
  // Another year of a serial is another part, whatever the library calls its parts.
  const isOtherYear = Boolean(numbering || volume) && year !== firstYear;
  if (isOtherYear || !models.every(isSame)) return undefined;
  return { ...(numbering && { numbering }), ...(volume && { volume }) };
}
