import type { CatalogueOptions } from '@signatura/catalogue';
import {
  type CodeOptions,
  type CopyState,
  displayNumbering,
  type Issue,
  readCopies,
} from '@signatura/holdings';
import {
  createCodeBook,
  isBound,
  openClaims,
  stateIn,
  surveyVolumes,
} from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { numberingDisplay } from './numbering-display.ts';

/**
 * What one 997 holds and lacks. Its texts are as a reader should see them.
 *
 * @example
 * const isComplete = ({ missing, endsInGap }: VolumeIssues): boolean =>
 *   missing.length === 0 && !endsInGap;
 */
export interface VolumeIssues {
  /** Its place among the record's 996 and 997 fields, from 0. */
  readonly index: number;
  readonly inventoryNumber?: string | undefined;
  readonly copyId?: string | undefined;
  /** Subfield k. */
  readonly year: string;
  /** Subfields l and j. */
  readonly volume: string;
  /** Subfield m. */
  readonly numbering: string;
  readonly state: CopyState;
  /** False for a volume that is written off or has not come. It then holds and lacks nothing. */
  readonly isHeld: boolean;
  readonly isBound: boolean;
  readonly held: readonly Issue[];
  /** Its own gaps, and the issues that another copy of the volume shows to exist. */
  readonly missing: readonly Issue[];
  /** Those of `missing` that another copy has. */
  readonly elsewhere: readonly Issue[];
  /** Claimed in subfield z, and not yet received. */
  readonly claimed: readonly Issue[];
  readonly unpublished: readonly Issue[];
  /** Whether issues are missing after the last held one. */
  readonly endsInGap: boolean;
  readonly expectsMore: boolean;
  /** Whether subfield m has words or signs that were not understood. */
  readonly hasUnreadText: boolean;
  /** The years just before this one of which the library holds nothing: `2021` or `2021/22`. */
  readonly missingYearsBefore: readonly string[];
}

/**
 * Returns what each 997 of a record holds and lacks, by year. A record with no 997 gives none.
 *
 * @example
 * for await (const record of readRecords('997 07 $k 2025 $m 1-2,4')) {
 *   listIssues(record)[0]?.missing[0]?.name; // => '3'
 * }
 */
export function listIssues(
  record: MarcRecord,
  options: CatalogueOptions & CodeOptions = {},
): VolumeIssues[] {
  refuseClone(record);
  if (record.dataFields('997').length === 0) return [];
  const [copies, codes] = [readCopies(record), createCodeBook(options)];
  const { volumes, missingYears } = surveyVolumes(copies, codes);
  const show = numberingDisplay(record, options);
  const shown = (issues: readonly Issue[]): Issue[] =>
    issues.map((issue) => ({
      ...issue,
      ...(issue.first === undefined && { name: show(issue.name) }),
      ...(issue.note && { note: show(issue.note) }),
    }));
  const unlisted = [...missingYears];
  return volumes.map(({ copy, years, isHeld, numbering, held, missing, elsewhere }) => ({
    index: copies.indexOf(copy),
    inventoryNumber: copy.inventoryNumber,
    copyId: copy.copyId,
    year: displayNumbering(copy.year),
    volume: [copy.thirdLevelNumbering, copy.secondLevelNumbering]
      .map(show)
      .filter(Boolean)
      .join(', '),
    numbering: show(copy.issues),
    state: stateIn(codes, copy),
    isHeld,
    isBound: isBound(copy),
    held: shown(held),
    missing: shown(missing),
    elsewhere: shown(elsewhere),
    claimed: shown(openClaims(copy, numbering)),
    unpublished: shown(numbering.unpublished),
    endsInGap: isHeld && numbering.endsInGap,
    expectsMore: numbering.expectsMore,
    hasUnreadText: numbering.hasUnreadText,
    missingYearsBefore: unlisted.splice(
      0,
      unlisted.filter((year) => Number.parseInt(year, 10) < (years[0] ?? 0)).length,
    ),
  }));
}
