import { setImmediate } from 'node:timers/promises';
import { buildLabels, type LabelOptions, type LabelSet, writeLabels } from '@signatura/labels';
import { LABEL_CHOICES, labelsOfCopies } from '@signatura/labels/internal';
import { labelsSchema } from '@signatura/profile/internal';
import * as v from 'valibot';
import { faultAt, invalid, Problem } from '../http/problem.ts';
import { LIMITS } from '../limits.ts';
import { type Context, route } from '../route.ts';
import { postedCopy, readCopy } from '../schemas/copy.ts';
import { copyNumber, language, listOf, omissible } from '../schemas/values.ts';
import { fileIn } from './file.ts';

const MEDIA_TYPES = {
  pdf: 'application/pdf',
  zpl: 'text/plain; charset=utf-8',
  svg: 'image/svg+xml',
} as const;

const WARNINGS_HEADER = 'Signatura-Warnings';

const request = v.strictObject({
  copies: omissible('The copies to label.', listOf(postedCopy)),
  numbers: omissible('Or the numbers of copies in the file.', listOf(copyNumber)),
  format: omissible('The default is pdf.', v.picklist(LABEL_CHOICES.format)),
  start: omissible(
    'The first free position of a part-used sheet, from 1.',
    v.pipe(v.number(), v.integer(), v.minValue(1)),
  ),
  labels: omissible("Settings that are laid over the profile's section.", labelsSchema),
  language,
});

type Request = v.InferOutput<typeof request>;

function checkCount({ length }: readonly unknown[]): void {
  if (length <= LIMITS.items) return;
  const detail = `These copies have ${length} labels. The most is ${LIMITS.items}, so send several requests.`;
  throw new Problem('too-large', detail);
}

async function labelsFor(
  { copies, numbers }: Request,
  options: LabelOptions,
  context: Context,
): Promise<LabelSet> {
  if (copies && numbers) throw invalid([faultAt(['numbers'], 'cannot go with "copies".')]);
  if (numbers) {
    const { collection } = fileIn(context);
    // Only the records that have these numbers are read, and not the whole file.
    const records = numbers.flatMap((number) =>
      collection.find(number).map(({ record }) => record),
    );
    return buildLabels(new Set(records), { ...options, numbers });
  }
  if (!copies?.length) throw invalid([faultAt(['copies'], 'is missing or empty.')]);
  const read = await Promise.all(
    copies.map((copy, at) => readCopy(copy, ['copies', at], options.locale)),
  );
  // A volume gets a label for each loan number. Too many are refused before any is laid out.
  if (options.labels?.barcode === 'loan')
    checkCount(read.flatMap(({ copy }) => copy.loanNumbers ?? []));
  const set = await labelsOfCopies(read, options);
  return { ...set, findings: [...read.flatMap(({ warnings }) => warnings), ...set.findings] };
}

/** A file that lacked one label would pass for a whole one, so any error refuses them all. */
function checkSet({ labels, findings }: LabelSet): void {
  const first = findings.find(({ severity }) => severity === 'error');
  if (first) throw new Problem('labels-refused', first.message, { findings });
  checkCount(labels);
}

async function fileOf(set: LabelSet, options: LabelOptions): Promise<Response> {
  checkSet(set);
  const pieces: Uint8Array[] = [];
  for await (const piece of writeLabels(set, options)) {
    pieces.push(piece);
    // Other requests get their turn between pages.
    await setImmediate();
  }
  const warnings = [...new Set(set.findings.map(({ rule }) => rule))].join(', ');
  const headers = {
    'content-type': MEDIA_TYPES[options.format ?? 'pdf'],
    ...(warnings && { [WARNINGS_HEADER]: warnings }),
  };
  return new Response(Buffer.concat(pieces), { headers });
}

export const labels = route({
  name: 'printLabels',
  method: 'POST',
  path: '/v1/labels',
  summary: 'Make labels as PDF, ZPL or SVG',
  input: request,
  example: { copies: ['996 #7 $d lČ\\f2\\n101 $f 0000004'], format: 'zpl' },
  output: Object.values(MEDIA_TYPES),
  headers: { [WARNINGS_HEADER]: 'The rules of any warnings, parted by commas.' },
  problems: ['labels-refused', 'no-file'],
  async answer(body, context) {
    const { format, start, language } = body;
    const profile = context.engine.optionsIn(language);
    const options = { ...profile, labels: { ...profile.labels, ...body.labels }, format, start };
    try {
      return await fileOf(await labelsFor(body, options, context), options);
    } catch (error) {
      // Settings that cannot work together, such as a heading wider than the label.
      if (!(error instanceof RangeError)) throw error;
      const member = error.message.startsWith('"start"') ? 'start' : 'labels';
      throw invalid([{ pointer: `#/${member}`, detail: error.message }]);
    }
  },
});
