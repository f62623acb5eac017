import type { ChangeEffect, ChangeResult, ChangeStep } from '@signatura/collection';
import { Assigner, type Rehearsal } from '@signatura/collection/internal';
import type { EventType } from '@signatura/holdings';
import {
  foldCode,
  stateName,
  subfieldName,
  type WriteOffReason,
} from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { transliterate } from '@signatura/scripts';
import { libraryLanguage } from '@signatura/shelfmark/internal';
import { textAt } from '../ui/field-text.ts';
import type { ListedCopy } from './copy-list.ts';
import { correctionSteps, type Description } from './description.ts';
import { listPlaces } from './selection.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** One thing to do to some copies. */
export interface ChangeRequest {
  readonly ids: Uint32Array;
  /** `move` gives the call number another sublocation, for good. */
  readonly type: EventType | 'move' | 'share-price';
  readonly date?: string;
  /** A location, in either script. */
  readonly to?: string;
  readonly act?: string | undefined;
  readonly reason?: WriteOffReason | undefined;
  /** By path. `null` removes a value. */
  readonly values?: Readonly<Record<string, string | null>>;
  /** Leaves alone each value that a copy has. */
  readonly onlyEmpty?: boolean;
  /** For one copy: its whole field, as it is to be. */
  readonly field?: DataField | undefined;
  /** For one copy: corrections to its record's title, author and imprint. */
  readonly description?: Description | undefined;
}

export interface ChangedCopy {
  readonly name: string;
  readonly title: string;
  readonly values: readonly {
    readonly name: string;
    readonly before: string;
    readonly after: string;
  }[];
}

export interface ChangeReport {
  readonly accepted: boolean;
  /** How many copies change, and the first of them. */
  readonly count: number;
  readonly copies: readonly ChangedCopy[];
  /** The first few, errors first. */
  readonly findings: readonly Finding[];
  readonly findingCount: number;
  /** The copies that stand in the way. */
  readonly refused: Uint32Array;
  /** The subfields that errors are about, without their tag. */
  readonly paths: readonly string[];
}

type Value = readonly [path: string, text: string | null];

const MOST_COPIES = 100;
const MOST_FINDINGS = 5;
const CYRILLIC = /\p{Script=Cyrillic}/u;

/** A location as the file spells it. A new one is stored in the script of the others. */
export function storedLocation(session: Session, typed: string): string {
  const places = listPlaces(session);
  const known = places.find(({ room }) => room === foldCode(typed));
  if (known) return known.stored;
  if (places.some(({ stored }) => CYRILLIC.test(stored))) return typed;
  return transliterate(typed, { to: 'latin', language: libraryLanguage(session.profile) });
}

function stepsOf(
  session: Session,
  copies: readonly ListedCopy[],
  request: ChangeRequest,
): ChangeStep[] {
  const { type, date = '', act, reason, field, description, onlyEmpty } = request;
  const to = request.to ? storedLocation(session, request.to.trim()) : '';
  const given = Object.entries(request.values ?? {});
  // A copy that is accessioned is offered the next number, and the date of the event.
  const assigner =
    type === 'accession' && new Assigner(session.collection.records, session.profile);
  const steps = copies.map(({ place, copy }): ChangeStep => {
    const isEmpty = ([path]: Value): boolean => textAt(copy.field, path) === '';
    const offered: Value[] = assigner
      ? [
          ['f', textAt(assigner.number(copy.field), 'f')],
          ['o', date],
        ]
      : [];
    const wanted = [...offered.filter(isEmpty), ...(onlyEmpty ? given.filter(isEmpty) : given)];
    const common = { copy: place, values: Object.fromEntries(wanted), ...(field && { field }) };
    if (type === 'share-price') return { type, copy: place };
    if (type === 'edit') return { ...common, type, ...(date && { date }) };
    if (type === 'redirect') return { ...common, type, date, to };
    if (type === 'write-off') return { ...common, type, date, act, reason };
    if (type !== 'move') return { ...common, type, date } as ChangeStep;
    // A copy that moves for good is no longer away from anywhere.
    const values = { ...common.values, 'd\\l': to };
    return copy.redirection
      ? { ...common, values, type: 'end-redirection' }
      : { ...common, values, type: 'edit' };
  });
  const [first] = copies;
  return first && description ? [...steps, ...correctionSteps(first, description)] : steps;
}

function inWords(
  { collection, copies: { words }, profile }: Session,
  effect: ChangeEffect,
): ChangedCopy[] {
  if (!effect.place) return [];
  const held = collection.get(effect.place);
  const values = effect.subfields.map(({ path, before, after }) => {
    const code = path.slice(3);
    const shown = (texts: readonly string[]): string =>
      // A copy with no status is available.
      code === 'q' && texts.length === 0
        ? stateName('available', profile.locale)
        : texts.map((text) => words.subfield(held, code, text)).join('; ');
    const name = subfieldName(held.copy.tag, code, profile.locale) ?? path;
    return { name, before: shown(before), after: shown(after) };
  });
  const name = held.copy.inventoryNumber ?? words.callNumber(held);
  return [{ name, title: words.title(held).title, values }];
}

function reportOf(
  session: Session,
  copies: readonly ListedCopy[],
  result: ChangeResult,
): ChangeReport {
  const effects = result.effects.filter(({ subfields }) => subfields.length > 0);
  const errors = result.findings.filter(({ severity }) => severity === 'error');
  const findings = errors.length > 0 ? errors : result.findings;
  const paths = errors
    .filter(({ rule }) => rule.startsWith('required-'))
    .map(({ path }) => path.slice(3));
  return {
    accepted: result.accepted,
    count: effects.length,
    copies: effects.slice(0, MOST_COPIES).flatMap((effect) => inWords(session, effect)),
    findings: findings.slice(0, MOST_FINDINGS),
    findingCount: findings.length,
    refused: Uint32Array.from(new Set(errors.flatMap(({ step }) => copies[step]?.id ?? []))),
    paths: [...new Set(paths)],
  };
}

/** The change that was last previewed, which is mostly the next to be applied. */
const previewed = new WeakMap<Session, { readonly key: string; readonly rehearsal: Rehearsal }>();

function keyOf({ revision }: Session, { ids, ...rest }: ChangeRequest): string {
  return `${revision} ${JSON.stringify(rest)} ${ids.join()}`;
}

export async function previewChange(
  session: Session,
  request: ChangeRequest,
  task: Task,
): Promise<ChangeReport> {
  previewed.delete(session);
  const [copies, key] = [session.copies.each(request.ids), keyOf(session, request)];
  const rehearsal = await session.rehearse(stepsOf(session, copies, request), task);
  previewed.set(session, { key, rehearsal });
  return reportOf(session, copies, rehearsal.result);
}

export function applyChange(session: Session, request: ChangeRequest): ChangeReport {
  const copies = session.copies.each(request.ids);
  const { key, rehearsal } = previewed.get(session) ?? {};
  previewed.delete(session);
  const change =
    (key === keyOf(session, request) && rehearsal) || stepsOf(session, copies, request);
  return reportOf(session, copies, session.apply(change));
}
