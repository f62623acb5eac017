import { type Copy, parseHolding } from '@signatura/holdings';
import { STATES } from '@signatura/holdings/internal';
import {
  createRecord,
  type DataField,
  type Finding,
  type Locale,
  readRecords,
  writeRecords,
} from '@signatura/records';
import * as v from 'valibot';
import { faultAt, invalid, type Path } from '../http/problem.ts';
import { LIMITS } from '../limits.ts';
import {
  DOUBLE_IT,
  described,
  listOf,
  omissible,
  sortKey,
  storedText,
  textUpTo,
  UNESCAPED,
} from './values.ts';

const character = v.pipe(v.string(), v.length(1, 'Give one character.'));

const subfield = v.pipe(
  v.strictObject({ code: character, value: textUpTo(LIMITS.field) }),
  v.forward(
    v.check(({ code, value }) => code !== 'd' || UNESCAPED.test(value), DOUBLE_IT),
    ['value'],
  ),
);

export const field = v.strictObject({
  tag: v.picklist(['996', '997']),
  indicator1: omissible('The default is a blank.', character),
  indicator2: described('It decides the scripts of the call number.', character),
  subfields: v.pipe(
    listOf(subfield),
    v.check(
      (all) => all.reduce((length, { value }) => length + value.length, 0) <= LIMITS.field,
      `Its values may have ${LIMITS.field} characters in all.`,
    ),
  ),
});

export const postedCopy = v.union([
  described('One field in line text, such as: 996 #7 $d f2\\n5 $f 101', storedText(LIMITS.field)),
  field,
]);

export type PostedCopy = v.InferOutput<typeof postedCopy>;

export const state = v.picklist(Object.keys(STATES) as (keyof typeof STATES)[]);

const use = v.picklist(['loan', 'reading-room', 'none']);

export const loan = v.object({
  use: described('What a reader may do with it.', use),
  reasons: described(
    'Empty when it may be lent.',
    v.array(v.object({ path: v.string(), use, message: v.string() })),
  ),
});

/** What every answer about a copy has. */
export const copyFacts = { display: v.string(), sortKey, state, loan };

export interface ReadCopy {
  readonly copy: Copy;
  /** The reader's doubts about a line, such as a dollar sign that may not open a subfield. */
  readonly warnings: readonly Finding[];
}

async function copyOfLine(line: string, path: Path, locale?: Locale): Promise<ReadCopy> {
  const stream = readRecords(line, { locale });
  const fields: DataField[] = [];
  for await (const record of stream) fields.push(...record.dataFields('996', '997'));
  const [found] = fields;
  const fault = stream.findings.find(({ severity }) => severity === 'error');
  if (found && fields.length === 1 && !fault) {
    const warnings = stream.findings.map((warning) => ({ ...warning, record: '' }));
    return { copy: parseHolding(found) as Copy, warnings };
  }
  const complaint = 'is not one field 996 or 997, such as "996 #7 $d f2\\\\n5 $f 101".';
  throw invalid([faultAt(path, complaint)]);
}

export async function readCopy(posted: PostedCopy, path: Path, locale?: Locale): Promise<ReadCopy> {
  if (typeof posted === 'string') return copyOfLine(posted, path, locale);
  const copy = parseHolding({ ...posted, indicator1: posted.indicator1 ?? ' ' }) as Copy;
  return { copy, warnings: [] };
}

export function fieldOf({ tag, field: stored }: Copy): v.InferOutput<typeof field> {
  const { indicator1, indicator2, subfields } = stored;
  return { tag, indicator1, indicator2, subfields: [...subfields] };
}

/** A copy in the form in which its caller keeps copies. */
export async function writeCopy(copy: Copy, like: PostedCopy): Promise<PostedCopy> {
  if (typeof like !== 'string') return fieldOf(copy);
  const pieces: Uint8Array[] = [];
  for await (const piece of writeRecords([createRecord([copy.field])], { format: 'text' })) {
    pieces.push(piece);
  }
  return String(Buffer.concat(pieces)).replace(/\n+$/, '');
}
