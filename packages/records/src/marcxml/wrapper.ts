import type { Fault } from '../reporter.ts';
import { diagnostic, notMarc, strayText, unknownElement } from './faults.ts';
import { localName } from './record-builder.ts';

/** An open element outside any record. It may yet turn out to be one. */
export interface Wrapper {
  readonly name: string;
  readonly line: number;
  /** Where its start tag begins and ends in the file. */
  readonly start: number;
  readonly content: number;
  /** How many records had been met when it opened. */
  readonly position: number;
  hasContent: boolean;
  firstChild?: string;
  firstText?: string;
}

/** Where SRU and OAI put a record. */
const HOLDERS = ['recorddata', 'metadata'];

/** What a record held before its first field, while it still passed for a wrapper. */
export function passedOver({ firstChild, firstText }: Wrapper): Fault | undefined {
  if (firstChild !== undefined) return unknownElement(firstChild);
  return firstText === undefined ? undefined : strayText(firstText);
}

/** The fault of an element that closes with no record in it, if it is the place for one. */
export function missingRecord(
  { name, firstChild }: Wrapper,
  parent: Wrapper | undefined,
  serverMessage: string,
): Fault | undefined {
  const [local, around] = [localName(name), localName(parent?.name ?? '')];
  const isPlace =
    local === 'record' ? around === 'collection' : HOLDERS.includes(local) && around === 'record';
  if (!isPlace || firstChild === undefined) return undefined;
  return localName(firstChild).startsWith('diagnostic')
    ? diagnostic(serverMessage)
    : notMarc(firstChild);
}

/** Whether this is a `record` element in which nothing has been met yet. */
export function isBareRecord({ name, hasContent }: Wrapper): boolean {
  return !hasContent && localName(name) === 'record';
}
