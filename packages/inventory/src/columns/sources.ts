import type { Copy } from '@signatura/holdings';
import { type ActNote, ActReader, afterOpening, writeActNote } from '@signatura/holdings/internal';
import type { Context, Reader } from './column.ts';
import { occurrencesOf } from './subfield-columns.ts';

const SOURCES = ['stockBookEntry', 'writeOffAct'] as const;

/**
 * A cell that the profile fills from a subfield. With no source it is left for the pen, except that
 * our own notes of an act need no profile.
 */
export function sourceReader(name: (typeof SOURCES)[number], context: Context): Reader {
  const source = context.settings[name];
  const occurrences = source ? occurrencesOf(source.subfield, context) : (): string[] => [];
  const claim = afterOpening(source?.startsWith);
  const acts = new ActReader();
  // A note is in the language of whoever made it, and a book must be in its own.
  const inOwnWords = ({ number, date, reason, text }: ActNote): string =>
    (number &&
      date &&
      reason &&
      acts.ownText(writeActNote(number, date, reason, context.language))) ||
    text;
  const isNote = source?.subfield === 'r' || source?.subfield === 'n';
  return ({ copy, noteScript }) => {
    if (!source && !copy.inventoryNotes) return '';
    const typed = occurrences(copy).filter((text) => !acts.isOwnNote(text));
    const own = name === 'writeOffAct' ? acts.notesOf(copy).map(inOwnWords) : [];
    const claimed = typed.flatMap((text) => claim(text) || []);
    return [...(isNote ? claimed.map(noteScript) : claimed), ...own.map(noteScript)].join('; ');
  };
}

/** The notes for the inventory book, less those that have a column of their own. */
export function unclaimedNotes(context: Context): (copy: Copy) => string[] | undefined {
  const claims = SOURCES.flatMap((name) => {
    const source = context.settings[name];
    const isShown = source?.subfield === 'r' && context.values.includes(name);
    return isShown ? [afterOpening(source.startsWith)] : [];
  });
  const acts = new ActReader();
  const showsActs = context.values.includes('writeOffAct');
  const isClaimed = (note: string): boolean =>
    acts.isOwnNote(note) ? showsActs : claims.some((claim) => claim(note));
  return ({ inventoryNotes }) => inventoryNotes?.filter((note) => !isClaimed(note));
}
