import type { Fault } from '../reporter.ts';
import { bareAmpersand, unknownEntity } from './faults.ts';

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&(?:(#x[0-9A-Fa-f]+|#\d+|[A-Za-z_][\w.:-]{0,99});)?/g;

function characterOf(name: string): string | undefined {
  if (!name.startsWith('#')) return PREDEFINED.get(name);
  const point = Number(`0${name.slice(1)}`);
  const isCharacter = point > 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  return isCharacter ? String.fromCodePoint(point) : undefined;
}

/** Resolves XML's five entities and character references. Any other stays as it is written. */
export function resolveReferences(text: string, onFault?: (fault: Fault) => void): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (reference, name: string | undefined) => {
    const character = name === undefined ? undefined : characterOf(name);
    if (character === undefined)
      onFault?.(name === undefined ? bareAmpersand : unknownEntity(reference));
    return character ?? reference;
  });
}
