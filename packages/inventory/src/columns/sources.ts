import type { Copy } from '@signatura/holdings';
import { foldCode } from '@signatura/holdings/internal';
import type { InventorySource } from '../options.ts';
import type { Context, Reader } from './column.ts';
import { occurrencesOf } from './subfield-columns.ts';

const SOURCES = ['stockBookEntry', 'writeOffAct'] as const;
const LETTER = /\p{L}/u;
const LEAD_IN = /^[\s:.,-]+/;

/** Gives the rest of a value that belongs to the source. "Акт" does not claim "Актуализиран". */
function claimer({ startsWith = '' }: InventorySource): (text: string) => string | undefined {
  if (!startsWith) return String;
  const { length } = startsWith;
  const start = foldCode(startsWith);
  const endsInLetter = LETTER.test(startsWith.slice(-1));
  return (text) => {
    if (foldCode(text.slice(0, length)) !== start) return undefined;
    if (endsInLetter && LETTER.test(text.charAt(length))) return undefined;
    return text.slice(length).replace(LEAD_IN, '');
  };
}

/** A cell that the profile fills from a subfield. With no source it is left for the pen. */
export function sourceReader(name: (typeof SOURCES)[number], context: Context): Reader {
  const source = context.settings[name];
  if (!source) return () => '';
  const occurrences = occurrencesOf(source.subfield, context);
  const claim = claimer(source);
  return ({ copy }) => occurrences(copy).map(claim).filter(Boolean).join('; ');
}

/** The notes for the inventory book, less those that have a column of their own. */
export function unclaimedNotes(context: Context): (copy: Copy) => string | undefined {
  const claims = SOURCES.flatMap((name) => {
    const source = context.settings[name];
    return source?.subfield === 'r' && context.values.includes(name) ? [claimer(source)] : [];
  });
  return ({ inventoryNotes }) =>
    inventoryNotes?.filter((note) => !claims.some((claim) => claim(note))).join('; ');
}
