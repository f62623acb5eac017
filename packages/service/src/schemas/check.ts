import * as v from 'valibot';
import { type Fault, faultAt, invalid, type Path, Problem } from '../http/problem.ts';
import { LIMITS } from '../limits.ts';

type Issue = v.BaseIssue<unknown>;
type Complaint = readonly [path: Path, complaint: string];

const KINDS: Readonly<Record<string, string>> = {
  string: 'text in quotation marks',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
};

/** A long value is not sent back whole. */
function shown(issue: Issue): string {
  // A check of a whole object may point at one of its members.
  const input = issue.path?.at(-1)?.value ?? issue.input;
  if (isObject(input)) return Array.isArray(input) ? 'a list' : 'an object';
  const text = JSON.stringify(input);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function wanted(issue: Issue): string {
  if (issue.type === 'union') return issue.issues?.map(wanted).join(', or ') ?? '';
  if (issue.expected === 'Object') return 'an object';
  const choices = issue.expected?.replace(/^\((.*)\)$/s, '$1').replaceAll(' | ', ', ');
  return KINDS[issue.type] ?? `one of ${choices}`;
}

function complaintOf(issue: Issue): string {
  if (issue.expected === 'never') return 'is not known here. /openapi.json lists the members.';
  if (issue.input === undefined) return 'is missing.';
  if (issue.kind === 'schema') return `is ${shown(issue)}. Give ${wanted(issue)}.`;
  const unit = Array.isArray(issue.input) ? 'items' : 'characters';
  switch (issue.type) {
    case 'max_length':
      return `has ${issue.received} ${unit}. The most is ${issue.requirement}.`;
    case 'min_length':
      return 'is empty.';
    case 'min_value':
      return `is ${shown(issue)}. The least is ${issue.requirement}.`;
    case 'max_value':
      return `is ${shown(issue)}. The most is ${issue.requirement}.`;
    case 'integer':
      return `is ${shown(issue)}. Give a whole number.`;
    default:
      // The profile's schemas name their patterns, where ours give a sentence.
      return `is ${shown(issue)}. ${issue.message.endsWith('.') ? issue.message : `That is no ${issue.message}.`}`;
  }
}

function complaintsOf(issue: Issue, parent: Path): Complaint[] {
  const path = [...parent, ...(issue.path ?? []).map(({ key }) => key as string | number)];
  // Of a union's sides, the one that got past the value's type is the one that was meant.
  const meant = issue.issues?.filter((side) => side.path || side.kind !== 'schema') ?? [];
  if (meant.length > 0) return meant.flatMap((side) => complaintsOf(side, path));
  return [[path, complaintOf(issue)]];
}

/** Valibot reads a list as an object with the keys 0, 1 and so on. An empty one is how PHP writes `{}`. */
function listsForObjects(given: unknown, read: unknown, path: Path): Complaint[] {
  if (!isObject(given) || !isObject(read)) return [];
  const isList = Array.isArray(given);
  if (isList && given.length > 0 && !Array.isArray(read))
    return [[path, 'is a list. Give an object.']];
  return Object.keys(given).flatMap((key) =>
    isObject(given[key])
      ? listsForObjects(given[key], read[key], [...path, isList ? Number(key) : key])
      : [],
  );
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

/** The value as the schema gives it, or a `Problem` that names each member at fault. */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  fault: (path: Path, complaint: string) => Fault = faultAt,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortPipeEarly: true });
  const complaints = result.success
    ? listsForObjects(value, result.output, [])
    : result.issues.slice(0, LIMITS.errors).flatMap((one) => complaintsOf(one, []));
  if (result.success && complaints.length === 0) return result.output;
  throw invalid(complaints.slice(0, LIMITS.errors).map((complaint) => fault(...complaint)));
}

function faultInParameter([name]: Path, complaint: string): Fault {
  return { parameter: String(name), detail: `The parameter "${name}" ${complaint}` };
}

/** The parameters of a GET, each of which may be given once. */
export function checkedParameters<Schema extends v.GenericSchema>(
  schema: Schema,
  inPath: Readonly<Record<string, string>>,
  inQuery: Readonly<Record<string, readonly string[]>>,
): v.InferOutput<Schema> {
  const query = Object.entries(inQuery).map(([name, [value, ...others]]) => {
    if (others.length === 0 && !Object.hasOwn(inPath, name)) return [name, value];
    throw invalid([faultInParameter([name], 'is given more than once.')]);
  });
  return checked(schema, { ...Object.fromEntries(query), ...inPath }, faultInParameter);
}

/** A POST takes all its input in the body. */
export function refuseParameters(query: Readonly<Record<string, string>>): void {
  const [name] = Object.keys(query);
  if (name === undefined) return;
  throw invalid([faultInParameter([name], 'is not read from the address. Put it in the body.')]);
}

/** Refuses a list that is too long, at the top of a body or as a member, before its items are read. */
export function checkLengths(body: unknown): void {
  if (typeof body !== 'object' || body === null) return;
  const lists = Array.isArray(body) ? [['', body] as const] : Object.entries(body);
  for (const [name, list] of lists) {
    if (!Array.isArray(list) || list.length <= LIMITS.items) continue;
    const complaint = `has ${list.length} items. The most is ${LIMITS.items}, so send several requests.`;
    const fault = faultAt(name ? [name] : [], complaint);
    throw new Problem('too-large', fault.detail, { errors: [fault] });
  }
}
