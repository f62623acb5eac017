import type { Finding, Locale } from '@signatura/records';
import { decodeText } from '@signatura/records/internal';
import { closest, distance } from 'fastest-levenshtein';
import * as v from 'valibot';
import { readJson } from './json.ts';
import { MESSAGES, type ProfileMessages } from './messages.ts';
import type { Profile } from './profile.ts';
import { profileSchema, RULE_NAMES } from './schema.ts';

export interface ProfileResult {
  /** Absent when there is an error: half a profile would give wrong call numbers in silence. */
  readonly profile?: Profile;
  readonly findings: readonly Finding[];
}

/** The parts of a valibot schema through which a path can lead. */
interface Branching {
  readonly entries?: Readonly<Record<string, Branching>>;
  readonly wrapped?: Branching;
  readonly item?: Branching;
  readonly value?: Branching;
  readonly options?: readonly Branching[];
}

function keysAt(schema: Branching | undefined, path: readonly unknown[]): string[] {
  if (!schema) return [];
  if (schema.wrapped) return keysAt(schema.wrapped, path);
  if (schema.options) return schema.options.flatMap((option) => keysAt(option, path));
  if (path.length === 0) return Object.keys(schema.entries ?? {});
  return keysAt(schema.entries?.[String(path[0])] ?? schema.item ?? schema.value, path.slice(1));
}

function nearest(typed: string, names: readonly string[]): string {
  const name = names.length > 0 ? closest(typed, names) : '';
  return distance(typed, name) <= Math.max(2, typed.length * 0.6) ? name : '';
}

function inWords(
  issue: v.GenericIssue,
  messages: ProfileMessages,
): { path: string; message: string } {
  const steps = issue.path?.map((step) => step.key) ?? [];
  const path = steps.join('.');
  const last = String(steps.at(-1));
  if (issue.expected === 'never' || issue.message === 'rule') {
    const names =
      issue.message === 'rule'
        ? RULE_NAMES
        : keysAt(profileSchema as Branching, steps.slice(0, -1));
    return { path, message: messages.unknownKey(path, nearest(last, names)) };
  }
  if (issue.input === undefined) return { path, message: messages.missingKey(path) };
  const expected = issue.type === 'regex' ? issue.message : (issue.expected ?? issue.message);
  return { path, message: messages.wrongValue(path, JSON.stringify(issue.input), expected) };
}

function refusal(message: string, path = ''): Finding {
  return { record: '', path, rule: 'invalid-profile', severity: 'error', message };
}

function check(value: unknown, messages: ProfileMessages): ProfileResult {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return { findings: [refusal(messages.notObject)] };
  }
  if ('version' in value && typeof value.version === 'number' && value.version > 1) {
    return { findings: [refusal(messages.newer(value.version), 'version')] };
  }
  const result = v.safeParse(profileSchema, value);
  if (!result.success) {
    const issues = result.issues.map((issue) => inWords(issue, messages));
    return { findings: issues.map(({ message, path }) => refusal(message, path)) };
  }
  const { $schema: _, ...profile } = result.output;
  return { profile, findings: [] };
}

/** Reads and checks a library profile, from the bytes or the text of its file. */
export function readProfile(
  source: Uint8Array | string,
  options: { readonly locale?: Locale } = {},
): ProfileResult {
  const messages = MESSAGES[options.locale ?? 'en'];
  const { text, findings } =
    typeof source === 'string' ? { text: source, findings: [] } : decodeText(source, options);
  if (text === undefined) return { findings };
  const { value, problem } = readJson(text.replace(/^\ufeff/, '').normalize('NFC'), messages);
  const result = problem ? { findings: [refusal(problem)] } : check(value, messages);
  return { ...result, findings: [...findings, ...result.findings] };
}
