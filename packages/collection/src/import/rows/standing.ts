// What a sheet says of a copy's status in other ways than by a code.

import type { CopyState } from '@signatura/holdings';
import {
  ActReader,
  actOpening,
  type CodeBook,
  lookUp,
  readActNote,
  reinstatementsIn,
  stateName,
  statusCode,
} from '@signatura/holdings/internal';
import { bare, isTick, meaningIn, STATES, saysNo } from '../columns/vocabulary.ts';
import { RowRefusal } from '../report.ts';
import type { MappingOptions } from '../types.ts';
import { dateIn, readSheetDate } from './dates.ts';
import type { RowDraft } from './draft.ts';

const GONE =
  '(?:written off|withdrawn|отчислен[аои]?|отписан[ао]?|otpisan[ao]?|расходован[ао]?|rashodovan[ao]?)';
/** A sentence of a note that opens with the word, as the remark of our own books does. */
const WRITTEN_OFF = new RegExp(
  `(?:^|[.;] )(${GONE}(?:$|[.;,]| (?:\\d|(?:on|by|на|с|със|са|по|акт|sa|po|akt) )).*)`,
  'iu',
);
const JOINT = new RegExp(`; |\\. (?=${GONE})`, 'iu');
/** The remark of our own books on a copy that is on order. */
const NOT_YET =
  /(?:^|[.;] )(?:not yet received|още не е получен|још није примљено|još nije primljeno):/iu;
const OWN_ACTS = /* @__PURE__ */ new ActReader();
const LOST = /lost|изгуб|загуб|izgub/iu;

interface Flag {
  readonly text: string;
  readonly heading: string;
}

/** The cell, unless it says no. */
function flag({ other }: RowDraft, slot: string): Flag | undefined {
  const cell = other.get(slot);
  return cell && !saysNo(cell.text) ? cell : undefined;
}

function onlySaysYes(text: string): boolean {
  return isTick(text) || meaningIn(STATES, text) === 'written-off';
}

/** The cell, if it writes the copy off. Other words there, such as "to be written off", refuse the row. */
function writeOffIn(row: RowDraft, slot: string): Flag | undefined {
  const cell = flag(row, slot);
  if (!cell || meaningIn(STATES, cell.text) === 'available') return undefined;
  const { text, heading } = cell;
  if (/\d/.test(text) || onlySaysYes(text) || WRITTEN_OFF.test(text)) return cell;
  throw new RowRefusal('unknown-status', row.report.words.unclearWriteOff(text), heading);
}

/** The day that a cell is. A short number is a code or an act. */
function dayIn(cell: Flag | undefined, { dateOrder }: MappingOptions): string | undefined {
  if (!cell || /^\d{1,7}$/.test(cell.text)) return undefined;
  return readSheetDate(cell.text, () => dateOrder).date;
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

function isReinstatement(note: string): boolean {
  return reinstatementsIn(note).length > 0;
}

/** Our books join notes and remarks in one cell, but an act or a reinstatement is read from a note of its own. */
function notesIn(cell: string): string[] {
  const notes = cell.split(JOINT);
  return notes.some((note) => OWN_ACTS.isOwnNote(note) || isReinstatement(note)) ? notes : [cell];
}

/** A copy that was written off twice has both acts in one cell. */
function actsIn(cell: string): string[] {
  const acts = cell.split('; ');
  return acts.every((act) => readActNote(act).date) ? acts : [cell];
}

function readingRoomCode({ report }: RowDraft, codes: CodeBook, { heading }: Flag): string {
  const [code] =
    [...(codes.get('availability') ?? [])].find(([, { use }]) => use === 'reading-room') ?? [];
  if (code) return code;
  throw new RowRefusal('no-code', report.words.noCode(heading), heading);
}

export function readStanding(row: RowDraft, codes: CodeBook, options: MappingOptions): void {
  const { report, place } = row;
  const enter = (state: CopyState, date?: string, label?: RegExp): void => {
    const stated = row.get('q');
    // What takes a copy off the shelf counts before a status that leaves it there.
    if (
      state === 'written-off' ||
      !stated ||
      lookUp(codes, 'status', stated)?.state === 'available'
    ) {
      const named = [...(codes.get('status') ?? [])].find(
        ([, code]) => code.state === state && label?.test(code.label.en),
      );
      const code = named?.[0] ?? statusCode(codes, state);
      if (!code)
        throw new RowRefusal('no-code', report.words.noCode(stateName(state, options.locale)));
      row.copy.set('q', [code]);
    }
    if (date && !row.copy.has('t')) row.add('t', date);
  };
  const notes = row.copy.get('r')?.flatMap(notesIn) ?? [];
  if (notes.length > 0) row.copy.set('r', [...notes]);
  const returns = notes.filter(isReinstatement).length;
  const entry = row.other.get('stockBookEntry');
  if (entry) keepIn(row, entry.text, 'КДБФ', options.inventory?.stockBookEntry);
  const [act, withdrawn] = [writeOffIn(row, 'writeOffAct'), writeOffIn(row, 'withdrawn')];
  const [lost, notForLoan] = [flag(row, 'lost'), flag(row, 'notForLoan')];
  const sinceReturn = notes.slice(notes.findLastIndex(isReinstatement) + 1);
  const remark = WRITTEN_OFF.exec(sinceReturn.join('; '))?.[1];
  const acts = act ? actsIn(act.text) : [];
  if (act ?? withdrawn) {
    const day = dayIn(withdrawn, options);
    // A copy that came back keeps its act, and is held.
    if (withdrawn || remark || acts.length > returns)
      enter(
        'written-off',
        day ?? dateIn(remark ?? '') ?? dateIn([withdrawn?.text, acts.at(-1)].join(' ')),
      );
    // Koha's codes have one digit. Anything longer says more than yes.
    if (withdrawn && !day && withdrawn.text.length > 1 && !onlySaysYes(withdrawn.text))
      row.keepMisfit(withdrawn.heading, withdrawn.text);
    const isBare =
      act && ((act.text !== '1' && onlySaysYes(act.text)) || /^\d{4}-\d\d-\d\d$/.test(act.text));
    const opening = actOpening(options.locale);
    for (const text of isBare ? [] : acts)
      keepIn(row, text, opening, options.inventory?.writeOffAct);
  } else if (remark && !row.copy.has('q')) {
    enter('written-off', dateIn(remark));
    report.warn('written-off-by-note', report.words.writtenOffByNote(remark), place);
  }
  const isEntered = row.get('f') && row.get('o');
  if (!isEntered && notes.some((note) => NOT_YET.test(note))) enter('ordered');
  if (lost) {
    enter('unavailable', undefined, LOST);
    row.note(report.words.choices.lost.replace(/ \(.*/, ''), lost.text);
  }
  // Koha marks a copy that is on order with a negative value.
  if (notForLoan?.text.startsWith('-')) enter('ordered');
  else if (notForLoan) row.put('p', readingRoomCode(row, codes, notForLoan), notForLoan.heading);
}
