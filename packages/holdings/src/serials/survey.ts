import type { Copy } from '../field/holding.ts';
import { type CodeBook, stateIn } from '../table/code-book.ts';
import { foldCode } from '../values/fold.ts';
import { among, byNumber, type Issue, merged } from './issue.ts';
import { type MissingYears, missingYearsOf } from './missing-years.ts';
import { type Numbering, parseNumbering, writeNumbering } from './numbering.ts';
import { yearsIn } from './years.ts';

/** One 997, seen beside the other copies of its title. */
export interface VolumeSurvey {
  readonly copy: Copy;
  readonly years: readonly number[];
  readonly isHeld: boolean;
  readonly isWrittenOff: boolean;
  /** Of subfield m. */
  readonly numbering: Numbering;
  readonly held: readonly Issue[];
  /** Its own gaps, and what another copy of the volume shows to exist. */
  readonly missing: readonly Issue[];
  /** Those of `missing` that another copy has. */
  readonly elsewhere: readonly Issue[];
}

export interface TitleSurvey extends MissingYears {
  /** By year. Volumes with no year come last. */
  readonly volumes: readonly VolumeSurvey[];
}

type Volume = Omit<VolumeSurvey, 'missing' | 'elsewhere'>;

/** A running year stays on order until it is accessioned, though its issues are on the shelf. */
export function isHeldVolume(copy: Copy, codes: CodeBook): boolean {
  const state = stateIn(codes, copy);
  if (state !== 'ordered') return state !== 'written-off' && state !== 'desideratum';
  const { issues, parts } = parseNumbering(copy.issues);
  return issues.length > 0 && parts.some(({ kind }) => kind === 'more');
}

function levelKey(text: string | undefined): string {
  const { issues } = parseNumbering(text);
  return issues.map(({ first, name }) => first ?? name).join() || foldCode(text ?? '');
}

/** Whether two fields of one year count the same issues. A level that one lacks says nothing. */
export function isSameVolume(a: Copy, b: Copy): boolean {
  const agree = (x: string | undefined, y: string | undefined): boolean =>
    x === y || !x || !y || levelKey(x) === levelKey(y);
  const unitOf = ({ general }: Copy): string => general?.unitType?.replace('0', 'a') ?? 'a';
  return (
    agree(a.secondLevelNumbering, b.secondLevelNumbering) &&
    agree(a.thirdLevelNumbering, b.thirdLevelNumbering) &&
    unitOf(a) === unitOf(b)
  );
}

/** Names one of the library's runs of a title. */
export function setOf({ copyId = '1', callNumber }: Copy): string {
  return foldCode(`${copyId}\\${callNumber?.duplicate ?? ''}\\${callNumber?.sublocation ?? ''}`);
}

/** A year bound in two halves is two fields, but one copy of the year. */
function isSameSet(a: Volume, b: Volume): boolean {
  return setOf(a.copy) === setOf(b.copy) && !a.held.some(among(b.held));
}

/** The numbers between the fields of one set: bound as `1-6` and `9-12`, a year lacks 7 and 8. */
function gapsBetween(set: readonly Volume[]): Issue[] {
  const reaches = set
    .flatMap(({ held, numbering }) => {
      const numbers = held.flatMap(({ first, last = 0 }) =>
        first === undefined ? [] : [first, last],
      );
      const endsInBreak = /;\s*$/.test(writeNumbering(numbering));
      return numbers.length > 0
        ? { from: Math.min(...numbers), to: Math.max(...numbers), endsInBreak }
        : [];
    })
    .sort((a, b) => a.from - b.from);
  return reaches.flatMap(({ to, endsInBreak }, at) => {
    const next = reaches[at + 1];
    return next && !endsInBreak ? parseNumbering(`${to},${next.from}`).missing : [];
  });
}

function compare(volume: Volume, ofYear: readonly Volume[]): VolumeSurvey {
  const { numbering, held } = volume;
  // A field that lists no issue does not say that it has none.
  if (held.length === 0) return { ...volume, missing: [], elsewhere: [] };
  const mates = ofYear.filter(
    (other) => other !== volume && other.held.length > 0 && isSameVolume(volume.copy, other.copy),
  );
  const set = [volume, ...mates.filter((other) => isSameSet(volume, other))];
  const others = mates.filter((other) => !set.includes(other));
  const isAccounted = among(set.flatMap((part) => [...part.held, ...part.numbering.unpublished]));
  const theirs = others.flatMap((other) => other.held);
  const isElsewhere = among(theirs);
  const gaps = [volume, ...others].flatMap((other) => other.numbering.missing);
  for (const name of new Set(mates.map(({ copy }) => setOf(copy))))
    gaps.push(...gapsBetween([volume, ...mates].filter(({ copy }) => setOf(copy) === name)));
  const isOwnGap = among(numbering.missing);
  // Of the fields of one set, the one whose issues come just before a lack reports it.
  const isMine = (issue: Issue): boolean => {
    const starts = set.map((part) => part.held[0] as Issue).sort(byNumber);
    const start = starts.findLast((first) => byNumber(first, issue) <= 0) ?? starts[0];
    return isOwnGap(issue) || start === held[0];
  };
  const missing = merged([...theirs, ...gaps.filter((issue) => !isElsewhere(issue))])
    .filter((issue) => !isAccounted(issue) && isMine(issue))
    .map(({ note, ...issue }) => issue)
    .sort(byNumber);
  return { ...volume, missing, elsewhere: missing.filter(isElsewhere) };
}

/** Says what each 997 of one record holds and lacks. */
export function surveyVolumes(copies: readonly Copy[], codes: CodeBook): TitleSurvey {
  const byYear = new Map<string, Volume[]>();
  for (const copy of copies.filter(({ tag }) => tag === '997')) {
    const [years, numbering] = [yearsIn(copy.year), parseNumbering(copy.issues)];
    const isHeld = isHeldVolume(copy, codes);
    const key = years.join() || `~${copy.year ?? ''}`;
    const isWrittenOff = !isHeld && stateIn(codes, copy) === 'written-off';
    const held = isHeld ? numbering.issues : [];
    const volume = { copy, years, isHeld, isWrittenOff, numbering, held };
    byYear.set(key, [...(byYear.get(key) ?? []), volume]);
  }
  const volumes = [...byYear]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, ofYear]) => ofYear.map((volume) => compare(volume, ofYear)));
  return { volumes, ...missingYearsOf(volumes) };
}
