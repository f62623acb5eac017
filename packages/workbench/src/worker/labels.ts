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
import { collect, type Download, firstOf, paced } from './download.ts';
import { loadFonts } from './fonts.ts';
import type { HeldCopy, HeldFile } from './read-file.ts';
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

export async function spineLabel(field: DataField, profile: Profile): Promise<Preview> {
  const { labels = {} } = profile;
  // Stock that was chosen for another kind of label says nothing of the library's spine labels.
  const stock = labels.kind === 'spine' ? labels.stock : undefined;
  const options = { ...profile, ...labels, kind: 'spine', stock, format: 'svg' } as const;
  const copy = parseHolding(field) as Copy;
  return previewOf(await labelsOfCopies([{ copy }], { ...options, fonts: loadFonts() }));
}

/** A record with only these of its copies. */
function narrowed([record, chosen]: readonly [MarcRecord, readonly HeldCopy[]]): MarcRecord {
  const isCopy = ({ tag }: { readonly tag: string }): boolean => tag === '996' || tag === '997';
  if (chosen.length === record.dataFields('996', '997').length) return record;
  const others = record.fields.filter((field) => !isCopy(field));
  return createRecord([...others, ...chosen.map(({ field }) => field)], record);
}

async function layOut(
  { profile }: HeldFile,
  copies: readonly HeldCopy[],
  choice: LabelChoice,
  task: Task,
): Promise<[LabelSet, LabelOptions]> {
  const byRecord = new Map<MarcRecord, HeldCopy[]>();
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

function chosenCopies({ shelf }: HeldFile, { chosen }: LabelRequest): HeldCopy[] {
  const ids = new Set(chosen);
  return shelf.filter(({ id }) => ids.has(id));
}

export async function previewLabels(
  held: HeldFile,
  request: LabelRequest,
  task: Task,
): Promise<Preview> {
  const first = chosenCopies(held, request).slice(0, PREVIEWED);
  const [set] = await layOut(held, first, request.choice, task);
  return previewOf(set);
}

export async function labelFile(
  held: HeldFile,
  request: LabelRequest,
  task: Task,
): Promise<Download> {
  const [set, options] = await layOut(held, chosenCopies(held, request), request.choice, task);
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
