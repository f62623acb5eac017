// What a sheet says of a copy's status in other ways than by a code.

import type { CopyState } from '@signatura/holdings';
import { actOpening, type CodeBook, statusCode } from '@signatura/holdings/internal';
import { bare, meaningIn, OTHER_WORDS, STATES } from '../columns/vocabulary.ts';
import type { MappingOptions } from '../types.ts';
import { dateIn } from './dates.ts';
import type { RowDraft } from './draft.ts';

/** A sentence of a note that opens with the word, as the remark of our own books does. */
const WRITTEN_OFF =
  /(?:^|[.;] )((?:written off|withdrawn|отчислен[аои]?|отписан[ао]?|otpisan[ao]?|расходован[ао]?|rashodovan[ao]?)(?:$|[.;,]| (?:\d|(?:on|by|на|с|със|са|по|акт|sa|po|akt) )).*)/iu;
const READING_ROOM = '4';

/** The cell, unless it says no. */
function flag(
  { other }: RowDraft,
  slot: string,
): { readonly text: string; readonly heading: string } | undefined {
  const cell = other.get(slot);
  if (!cell || cell.text === '0') return undefined;
  return ['no', 'nothing'].includes(meaningIn(OTHER_WORDS, cell.text) ?? '') ? undefined : cell;
}

/** Puts a text where the profile keeps such texts, else into a note that opens with `usual`. */
function keepIn(
  row: RowDraft,
  text: string,
  usual: string,
  source?: { subfield: string; startsWith?: string },
): void {
  const opening = source?.subfield === 'r' ? (source.startsWith ?? '') : usual;
  const hasIt = bare(text).startsWith(bare(opening));
  row.add('r', hasIt ? text : `${opening} ${text.replace(/^(?:акт|akt|act)\s+/i, '')}`);
}

export function readStanding(row: RowDraft, codes: CodeBook, options: MappingOptions): void {
  const { report, place } = row;
  const enter = (state: CopyState, date?: string): void => {
    const code = statusCode(codes, state);
    if (code && (state === 'written-off' || !row.copy.has('q'))) row.copy.set('q', [code]);
    if (date && !row.copy.has('t')) row.add('t', date);
  };
  const notes = row.copy.get('r')?.join('; ') ?? '';
  const entry = row.other.get('stockBookEntry');
  if (entry) keepIn(row, entry.text, 'КДБФ', options.inventory?.stockBookEntry);
  const [act, withdrawn, lost, notForLoan] = ['writeOffAct', 'withdrawn', 'lost', 'notForLoan'].map(
    (slot) => flag(row, slot),
  );
  const remark = notes && WRITTEN_OFF.exec(notes)?.[1];
  if (act ?? withdrawn) {
    enter('written-off', dateIn(remark || '') ?? dateIn((act ?? withdrawn)?.text ?? ''));
    const isBare =
      act &&
      (/^(?:yes|true|x|да|da)$/i.test(act.text) ||
        meaningIn(STATES, act.text) ||
        /^\d{4}-\d\d-\d\d$/.test(act.text));
    const opening = actOpening(options.locale);
    if (act && !isBare) keepIn(row, act.text, opening, options.inventory?.writeOffAct);
  } else if (remark && !row.copy.has('q')) {
    enter('written-off', dateIn(remark));
    report.warn('written-off-by-note', report.words.writtenOffByNote(remark), place);
  }
  if (lost) {
    enter('unavailable');
    row.note(report.words.choices.lost.replace(/ \(.*/, ''), lost.text);
  }
  // Koha marks a copy that is on order with a negative value.
  if (notForLoan?.text.startsWith('-')) enter('ordered');
  else if (notForLoan) row.put('p', READING_ROOM, notForLoan.heading);
}
