import type { LazyFinding } from '@signatura/collection/internal';
import type { CopyState, LibraryFunction } from '@signatura/holdings';
import type { DataField, Finding, Severity } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import type { ListedCopy } from './copy-list.ts';
import type { Column } from './copy-words.ts';
import { type Description, descriptionOf } from './description.ts';
import { isListed } from './findings.ts';
import type { Session } from './session.ts';

export interface CopyRow extends Readonly<Record<Column, string>> {
  readonly id: number;
  readonly author: string;
  readonly state: CopyState;
  /** For a redirected copy, the location that it came from. */
  readonly from: string | undefined;
  readonly findings: readonly Severity[];
}

export interface CopyDetail extends CopyRow {
  readonly record: string;
  readonly field: DataField;
  readonly description: Description;
  readonly language: Language;
  readonly messages: readonly Finding[];
}

function findingsOf(
  { collection }: Session,
  { place }: ListedCopy,
  functions: readonly LibraryFunction[],
): LazyFinding[] {
  return collection
    .placedFindings(place.record)
    .filter(({ copy, finding }) => copy === place.copy && isListed(finding.rule, functions))
    .map(({ finding }) => finding);
}

function rowOf(session: Session, held: ListedCopy, functions: readonly LibraryFunction[]): CopyRow {
  const { words } = session.copies;
  const { id, copy, state } = held;
  return {
    id,
    callNumber: words.callNumber(held),
    ...words.title(held),
    number: copy.inventoryNumber ?? '',
    location: words.location(held),
    from: copy.redirection && words.location(held, copy.callNumber?.sublocation ?? ''),
    date: words.date(copy.accessionDate),
    price: words.price(held),
    state,
    status: words.status(held),
    findings: findingsOf(session, held, functions).map(({ severity }) => severity),
  };
}

/** Only the rows in sight are ever put into words. */
export function copyRows(
  session: Session,
  { ids, functions }: { readonly ids: Uint32Array; readonly functions: readonly LibraryFunction[] },
): CopyRow[] {
  return session.copies.each(ids).map((held) => rowOf(session, held, functions));
}

export function copyDetail(
  session: Session,
  { id, functions }: { readonly id: number; readonly functions: readonly LibraryFunction[] },
): CopyDetail | undefined {
  const held = session.copies.get(id);
  return (
    held && {
      ...rowOf(session, held, functions),
      record: recordName(held.record),
      field: held.copy.field,
      description: descriptionOf(held.record),
      language: session.copies.words.renderer.languageOf(held.record),
      messages: findingsOf(session, held, functions).map((finding) => finding.whole()),
    }
  );
}
