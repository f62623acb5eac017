import { type Copy, parseHolding } from '@signatura/holdings';
import {
  buildLabels,
  type LabelOptions,
  type LabelSet,
  type LabelSettings,
  type WriteLabelsOptions,
  writeLabels,
} from '@signatura/labels';
import { labelsInWords, labelsOfCopies, labelsToSvg } from '@signatura/labels/internal';
import type { Profile } from '@signatura/profile';
import { createRecord, type DataField, type Finding, type MarcRecord } from '@signatura/records';
import type { ListedCopy } from './copy-list.ts';
import { collect, type Download, firstOf, paced } from './download.ts';
import { loadFonts } from './fonts.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

export interface LabelChoice
  extends Pick<LabelSettings, 'kind' | 'stock' | 'title' | 'writtenOff'>,
    Pick<WriteLabelsOptions, 'start'> {
  readonly format: NonNullable<WriteLabelsOptions['format']>;
}

export interface LabelRequest {
  readonly chosen: Uint32Array;
  readonly choice: LabelChoice;
}

export interface Preview extends Pick<LabelSet, 'stock'> {
  readonly pictures: readonly { readonly svg: Blob; readonly text: string }[];
  readonly findings: readonly Finding[];
}

const PREVIEWED = 12;

async function previewOf(set: LabelSet): Promise<Preview> {
  const pictures = set.labels.slice(0, PREVIEWED).map(async (label) => ({
    svg: new Blob([await labelsToSvg({ ...set, labels: [label] })], { type: 'image/svg+xml' }),
    text: [label.callNumber, label.barcode].filter(Boolean).join(', '),
  }));
  return { pictures: await Promise.all(pictures), findings: set.findings, stock: set.stock };
}

interface SampleRequest {
  readonly field: DataField;
  readonly profile: Profile;
  readonly isSpine: boolean;
}

/** The label of a copy that is in no file. */
export async function sampleLabel(
  _: Session,
  { field, profile, isSpine }: SampleRequest,
): Promise<Preview> {
  const { labels = {} } = profile;
  const kind = isSpine ? 'spine' : labels.kind;
  // Stock that was chosen for another kind of label says nothing of the library's spine labels.
  const stock = labels.kind === kind ? labels.stock : undefined;
  const options = {
    ...profile,
    ...labels,
    kind,
    stock,
    barcode: 'inventory',
    format: 'svg',
  } as const;
  const copy = parseHolding(field) as Copy;
  return previewOf(await labelsOfCopies([{ copy }], { ...options, fonts: loadFonts() }));
}

/** A record with only these of its copies. */
function narrowed([record, chosen]: readonly [MarcRecord, readonly ListedCopy[]]): MarcRecord {
  const isCopy = ({ tag }: { readonly tag: string }): boolean => tag === '996' || tag === '997';
  if (chosen.length === record.dataFields('996', '997').length) return record;
  const others = record.fields.filter((field) => !isCopy(field));
  return createRecord([...others, ...chosen.map(({ copy }) => copy.field)], record);
}

async function layOut(
  { profile }: Session,
  copies: readonly ListedCopy[],
  choice: LabelChoice,
  task: Task,
): Promise<[LabelSet, LabelOptions]> {
  const byRecord = new Map<MarcRecord, ListedCopy[]>();
  for (const copy of copies.toSorted((a, b) => a.id - b.id)) {
    const own = byRecord.get(copy.record);
    if (own) own.push(copy);
    else byRecord.set(copy.record, [copy]);
  }
  // The order of the table, unless the library has another.
  const order: LabelSettings['order'] =
    profile.labels?.order === 'inventory' ? 'inventory' : 'shelf';
  const options = { ...profile, ...profile.labels, ...choice, order, fonts: loadFonts() };
  return [await buildLabels(paced([...byRecord], narrowed, task), options), options];
}

function chosenCopies({ copies }: Session, { chosen }: LabelRequest): ListedCopy[] {
  return copies
    .each(chosen)
    .sort((a, b) => Number(a.shelfKey > b.shelfKey) - Number(a.shelfKey < b.shelfKey));
}

export async function previewLabels(
  session: Session,
  request: LabelRequest,
  task: Task,
): Promise<Preview> {
  const first = chosenCopies(session, request).slice(0, PREVIEWED);
  const [set] = await layOut(session, first, request.choice, task);
  return previewOf(set);
}

export async function labelFile(
  session: Session,
  request: LabelRequest,
  task: Task,
): Promise<Download> {
  const [set, options] = await layOut(
    session,
    chosenCopies(session, request),
    request.choice,
    task,
  );
  const outcome = { summary: labelsInWords(set, options), ...firstOf(set.findings) };
  if (set.labels.length === 0) return outcome;
  let written = 0;
  const onProgress = (count: number): void => {
    written = count;
  };
  const pieces = writeLabels(set, { ...options, onProgress });
  const share = (): number => written / set.labels.length;
  return { ...outcome, file: await collect(pieces, request.choice.format, task, share) };
}
