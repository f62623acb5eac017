import { summarizeRecord } from '@signatura/catalogue';
import type { CollectionCopy, CopyPlace } from '@signatura/collection';
import { locationOf } from '@signatura/holdings';
import { recordName } from '@signatura/records/internal';
import * as v from 'valibot';
import type { Engine } from '../engine.ts';
import type { LoadedFile } from '../file/loaded-file.ts';
import { invalid, Problem } from '../http/problem.ts';
import { LIMITS } from '../limits.ts';
import { type Context, type Frozen, route } from '../route.ts';
import { copyFacts, field, fieldOf } from '../schemas/copy.ts';
import { copyNumber, described, issueName } from '../schemas/values.ts';

const count = v.pipe(v.number(), v.integer());
const text = v.optional(v.string());
const number = described('An inventory or loan number.', copyNumber);

export const foundCopy = v.object({
  record: described("The record's ID, else its position from 1.", v.string()),
  title: text,
  author: text,
  inventoryNumber: text,
  issue: v.optional(described('The issue of a serial that the loan is decided for.', v.string())),
  location: v.optional(described('Where it stands now, as stored.', v.string())),
  ...copyFacts,
  field,
});

type FoundCopy = Frozen<v.InferOutput<typeof foundCopy>>;

export function fileIn({ file }: Context): LoadedFile {
  if (file) return file;
  throw new Problem('no-file', 'This needs a record file. Start the service as: serve FILE');
}

function copiesNumbered(number: string, file: LoadedFile): readonly CollectionCopy[] {
  const found = file.collection.find(number);
  if (found.length > 0) return found;
  const detail = `No copy has the inventory or loan number "${number}".`;
  throw new Problem('unknown-number', detail, { errors: [{ parameter: 'number', detail }] });
}

function inFull(
  { copy, record, place, issue }: CollectionCopy,
  engine: Engine,
  { collection }: LoadedFile,
): FoundCopy {
  const { title, author } = summarizeRecord(record, engine.profile);
  return {
    record: recordName(record),
    title,
    author,
    inventoryNumber: copy.inventoryNumber,
    issue,
    location: locationOf(copy),
    ...engine.factsOf(copy, record),
    loan: collection.decideLoan(place, issue),
    field: fieldOf(copy),
  };
}

export const copies = route({
  name: 'findCopies',
  method: 'GET',
  path: '/v1/copies/{number}',
  summary: 'Find a copy or an issue, and say whether it may be lent',
  input: v.strictObject({
    number,
    issue: v.optional(described('One issue of the volume with this number, such as 3.', issueName)),
  }),
  output: v.object({
    copies: described('With more than one, ask which book it is.', v.array(foundCopy)),
  }),
  problems: ['no-file', 'unknown-number'],
  answer({ number, issue }, context) {
    const file = fileIn(context);
    const found = copiesNumbered(number, file).slice(0, LIMITS.items);
    if (issue !== undefined && found.some((item) => item.issue && item.issue !== issue)) {
      const detail = `"${number}" is the number of another issue. Give the volume's inventory number.`;
      throw invalid([{ parameter: 'issue', detail }]);
    }
    return { copies: found.map((item) => inFull({ issue, ...item }, context.engine, file)) };
  },
});

export const neighbours = route({
  name: 'listNeighbours',
  method: 'GET',
  path: '/v1/neighbours/{number}',
  summary: "List a copy's neighbours on the shelf",
  input: v.strictObject({
    number,
    count: v.optional(
      v.pipe(
        v.string(),
        v.regex(/^\d+$/, 'Give a whole number.'),
        v.description(`How many on each side, up to ${LIMITS.neighbours}.`),
        v.check((text) => Number(text) <= LIMITS.neighbours, `The most is ${LIMITS.neighbours}.`),
      ),
      '5',
    ),
  }),
  output: v.object({ before: v.array(foundCopy), copy: foundCopy, after: v.array(foundCopy) }),
  problems: ['no-file', 'unknown-number', 'no-call-number', 'ambiguous-number'],
  answer({ number, count }, context) {
    const file = fileIn(context);
    const [found, ...others] = copiesNumbered(number, file);
    if (!found || others.length > 0) {
      const detail = `${others.length + 1} copies have the number "${number}". Give another of the copy's numbers.`;
      throw new Problem('ambiguous-number', detail);
    }
    if (!found.copy.callNumber) {
      throw new Problem('no-call-number', `Copy "${number}" has no call number to place it by.`);
    }
    const { before, after } = file.shelves.around(found.copy, Number(count));
    const full = (place: CopyPlace): FoundCopy =>
      inFull(file.collection.get(place), context.engine, file);
    return { before: before.map(full), copy: full(found.place), after: after.map(full) };
  },
});

export const status = route({
  name: 'describeFile',
  method: 'GET',
  path: '/v1/file',
  summary: 'Tell which version of the record file is in service',
  input: v.object({}),
  output: v.object({
    records: count,
    copies: count,
    loadedAt: v.pipe(v.string(), v.isoTimestamp()),
    refusal: v.optional(described('Why a newer version was not loaded.', v.string())),
  }),
  problems: ['no-file'],
  answer(_, context) {
    const { records, copies, loadedAt } = fileIn(context);
    return { records, copies, loadedAt: loadedAt.toISOString(), refusal: context.refusal };
  },
});
