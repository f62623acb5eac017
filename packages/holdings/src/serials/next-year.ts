import { edited } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { parseHolding } from '../field/parse.ts';
import { type Breach, refusal } from '../rules/breach.ts';
import { volumeKey } from '../rules/claims.ts';
import { type CodeBook, stateIn, statusCode } from '../table/code-book.ts';
import { numberLike } from './issue.ts';
import { captionOf } from './naming.ts';
import { parseNumbering } from './numbering.ts';
import { setOf } from './survey.ts';
import { type NumberingPart, textOf } from './tokens.ts';
import { yearsIn } from './years.ts';

/** What holds for a subscription from year to year. All else belongs to one volume. */
const INHERITED: readonly string[] = [...'cdglpuvw2'];
const YEARS = /(?<!\d)(?:1[5-9]|2[01])\d\d(?:[/-]\d\d)?(?!\d)/g;

function withYearsMoved(text: string, step: number): string {
  const moved = (digits: string): string =>
    String(Number(digits) + step)
      .padStart(digits.length, '0')
      .slice(-digits.length);
  return text.replace(YEARS, (years) => years.replace(/\d+/g, moved));
}

function withoutNotes(text: string | undefined): NumberingPart[] {
  return parseNumbering(text).parts.filter(({ kind }) => kind !== 'note' && kind !== 'staff-note');
}

/** `Vol. 5 (2024)` gives `Vol. 6 (2025)`. Anything but one volume gives nothing. */
function nextVolume(text: string | undefined, step: number): string | undefined {
  const [volume, other] = parseNumbering(text).issues;
  if (volume?.first === undefined || volume.first !== volume.last || other) return undefined;
  const { first } = volume;
  const next = withoutNotes(text).flatMap((part): NumberingPart | [] => {
    if (part.kind === 'other-numbering') return [];
    const moved = withYearsMoved(part.text, step);
    const isCounted = part.kind === 'number' && moved === part.text;
    return { ...part, text: isCounted ? numberLike(first + 1, part.text) : moved };
  });
  return textOf(next).trim();
}

/** A call number's `\s` follows the year or the volume. If it follows neither, it cannot be known. */
function nextShelfNumbering(
  { callNumber, secondLevelNumbering }: Copy,
  step: number,
): string | undefined {
  const numbering = callNumber?.numbering ?? '';
  const [own, volume] = [numbering, secondLevelNumbering].map(
    (text) => parseNumbering(text).issues[0]?.first,
  );
  if (own !== undefined && own === volume) return nextVolume(numbering, step);
  const isYears = !/\d/.test(numbering.replace(YEARS, ''));
  return (isYears && numbering && withYearsMoved(numbering, step)) || undefined;
}

/** A field's place within its year: by volume, then by issue. An index or a supplement ends no year. */
function rankOf({ general, secondLevelNumbering, issues }: Copy): number[] {
  const lastIn = (text: string | undefined): number =>
    parseNumbering(text).issues.at(-1)?.last ?? 0;
  const isSerialItself = ['0', 'a'].includes(general?.unitType ?? 'a');
  return [Number(isSerialItself), lastIn(secondLevelNumbering), lastIn(issues)];
}

/** The fields of the same run that hold the parts of this one's year, with it, in order. */
export function partsOfYear(copy: Copy, copies: readonly Copy[]): Copy[] {
  const years = yearsIn(copy.year).join();
  const isOtherPart = (other: Copy): boolean =>
    yearsIn(other.year).join() === years &&
    setOf(other) === setOf(copy) &&
    (volumeKey(other) !== volumeKey(copy) || other.general?.unitType !== copy.general?.unitType);
  return copies
    .filter((other) => other === copy || isOtherPart(other))
    .map((part) => ({ part, rank: rankOf(part) }))
    .sort((a, b) => a.rank.map((value, at) => value - (b.rank[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ part }) => part);
}

/**
 * The volume that follows `last`, with no issues yet. It is only wanted: the event `order` makes it
 * a subscription. `copies` are all those of the record.
 */
export function nextYearOf(last: Copy, copies: readonly Copy[], codes: CodeBook): Copy | Breach {
  if (last.tag !== '997') return refusal('not-a-serial', '');
  const years = yearsIn(last.year);
  if (years.length === 0) return refusal('no-year', 'k');
  // A school year, `2024/25`, shares its last calendar year with the next.
  const step = Math.max(1, years.length - Number(last.year?.includes('/')));
  const year = withYearsMoved(textOf(withoutNotes(last.year)), step).trim();
  const isTaken = (other: Copy): boolean =>
    yearsIn(other.year).join() === yearsIn(year).join() &&
    setOf(other) === setOf(last) &&
    stateIn(codes, other) !== 'written-off';
  if (copies.some(isTaken)) return refusal('year-exists', 'k', year);
  // Where a year has two volumes, the count goes on from the second.
  const parts = partsOfYear(last, copies).filter(
    ({ general }) => general?.unitType === last.general?.unitType,
  );
  const latest = parts.at(-1) ?? last;
  const subfields = last.field.subfields.filter(({ code }) => INHERITED.includes(code));
  const caption = captionOf(parseNumbering(last.issues));
  return edited(parseHolding({ ...last.field, indicator1: '0', subfields }) as Copy, (draft) => {
    if (draft.callNumber) {
      draft.callNumber.numbering = nextShelfNumbering(latest, step);
      // A mark that tells the parts of a year apart says nothing of the next year.
      if (parts.some((part) => part.callNumber?.volume !== last.callNumber?.volume))
        draft.callNumber.volume = undefined;
    }
    if (draft.general) draft.general.completeness = undefined;
    draft.secondLevelNumbering = nextVolume(latest.secondLevelNumbering, step);
    draft.year = year;
    draft.issues = `${/\d/.test(caption) ? '' : caption}#`;
    draft.status = statusCode(codes, 'desideratum');
  });
}
