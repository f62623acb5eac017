import type { CallNumber, Copy, Holding } from '../field/holding.ts';
import { loanNumbersOf } from '../serials/pieces.ts';
import { foldCode } from '../values/fold.ts';
import { displayFormat } from '../values/format-code.ts';
import { type Breach, breach } from './breach.ts';

export type ClaimRule =
  | 'duplicate-inventory-number'
  | 'duplicate-loan-number'
  | 'running-number-reused'
  | 'duplicate-call-number';

/** Something that a copy holds, and that others in the file must leave to it. */
export interface Claim {
  readonly rule: ClaimRule;
  readonly path: string;
  /** The run of running numbers in which `key` counts. Empty for a number of the whole library. */
  readonly series: string;
  /** Equal for values that count as the same. */
  readonly key: string;
  readonly value: string;
}

/** Inventory and loan numbers are both scanned. */
export const RIVAL_OF: ReadonlyMap<ClaimRule, ClaimRule> = new Map([
  ['duplicate-inventory-number', 'duplicate-loan-number'],
  ['duplicate-loan-number', 'duplicate-inventory-number'],
]);

const LEADING_ZEROS = /^0+(?=\d)/;

function fold(text: string | undefined): string {
  return text === undefined ? '' : foldCode(text);
}

/** Names a run of running numbers: one location, one mark, one format. */
export function seriesKey(callNumber: CallNumber): string {
  const { sublocation, internalMark, format } = callNumber;
  const shown = format && displayFormat(format);
  return `${fold(sublocation)}\\${fold(internalMark)}\\${fold(shown)}`;
}

/** Which part of a title a copy is: the volume of a set, the year of a serial. */
export function volumeKey(copy: Copy): string {
  const { numbering = '', volume = '' } = copy.callNumber ?? {};
  const part = numbering || volume ? fold(`${numbering}\\${volume}`) : '';
  if (copy.tag === '996') return part;
  const { year, secondLevelNumbering, thirdLevelNumbering, issues } = copy;
  return [part, year, secondLevelNumbering, thirdLevelNumbering, issues].join('\\');
}

function bareNumber({ runningNumber: number = '' }: CallNumber): string {
  return number.startsWith('0') ? number.replace(LEADING_ZEROS, '') : number;
}

export function runningKey(callNumber: CallNumber): string {
  return `${seriesKey(callNumber)}\\${bareNumber(callNumber)}`;
}

/** What tells the copies with one running number apart on the shelf, but for a duplicate mark. */
function partKey(copy: Copy): string {
  const { udc = '', author = '', title = '' } = copy.callNumber ?? {};
  const subject = udc || author || title ? fold(`${udc}\\${author}\\${title}`) : '';
  return `${volumeKey(copy)}\\${subject}`;
}

/** Equal for the copies that only a duplicate mark can tell apart on the shelf. */
export function shelfKey(copy: Copy): string {
  return `${runningKey(copy.callNumber ?? {})}\\${partKey(copy)}`;
}

export function claimsOf(copy: Copy, writtenOff: boolean): Claim[] {
  const { inventoryNumber, callNumber } = copy;
  const loanNumbers = loanNumbersOf(copy);
  const claims: Claim[] = [];
  if (inventoryNumber !== undefined) {
    const value = inventoryNumber;
    claims.push({ rule: 'duplicate-inventory-number', path: 'f', series: '', key: value, value });
  }
  for (const value of loanNumbers.length > 1 ? new Set(loanNumbers) : loanNumbers) {
    claims.push({ rule: 'duplicate-loan-number', path: '9', series: '', key: value, value });
  }
  const value = callNumber?.runningNumber;
  if (!callNumber || value === undefined) return claims;
  const [series, key] = [`${seriesKey(callNumber)}\\`, bareNumber(callNumber)];
  claims.push({ rule: 'running-number-reused', path: 'd\\n', series, key, value });
  // A replacement may take the place of a copy that is gone.
  if (writtenOff) return claims;
  const whole = `${key}\\${partKey(copy)}\\${fold(callNumber.duplicate)}`;
  claims.push({ rule: 'duplicate-call-number', path: 'd\\d', series, key: whole, value });
  return claims;
}

/** Whether it is a fault that another copy, of the same title or not, has this claim too. */
export function isContested({ rule }: Claim, sameTitle: boolean): boolean {
  if (rule === 'running-number-reused') return !sameTitle;
  // Across titles, one breach for the running number says it all.
  return rule !== 'duplicate-call-number' || sameTitle;
}

/** The breach when a copy in `otherRecord` contests a claim. */
export function clash(claim: Claim, copy: Copy, otherRecord: string): Breach {
  const found = breach(claim.rule, claim.path, claim.value, otherRecord);
  if (claim.rule !== 'running-number-reused') return found;
  // The volumes of a set often have a record each, and then share a running number by design.
  const isVolume = copy.tag === '996' && volumeKey(copy) !== '';
  return isVolume ? { ...found, severity: 'warning' } : found;
}

/** Note (2): several copies of one volume of a serial are told apart by subfield c. */
export function copiesLackingId(holdings: readonly Holding[]): ReadonlySet<Copy> | undefined {
  const serials = holdings.filter((holding): holding is Copy => holding.tag === '997');
  if (serials.length < 2) return undefined;
  const counts = new Map<string, number>();
  for (const key of serials.map(volumeKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return new Set(serials.filter((copy) => !copy.copyId && (counts.get(volumeKey(copy)) ?? 0) > 1));
}
