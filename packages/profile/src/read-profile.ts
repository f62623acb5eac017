import type { Finding, Locale } from '@signatura/records';
import { decodeText } from '@signatura/records/internal';
import * as v from 'valibot';
import { issueInWords } from './issue.ts';
import { readJson } from './json.ts';
import { MESSAGES, type Messages } from './messages/index.ts';
import type { Profile } from './profile.ts';
import { profileSchema } from './schema.ts';

/**
 * What `readProfile` returns: the profile if it is valid, and the findings about its file.
 *
 * @example
 * const { profile, findings }: ProfileResult = readProfile('[]');
 * profile; // undefined
 * findings[0]?.rule; // 'invalid-profile'
 */
export interface ProfileResult {
  /** Absent when there is an error: half a profile would give wrong call numbers in silence. */
  readonly profile?: Profile;
  readonly findings: readonly Finding[];
}

function refusal(message: string, path = ''): Finding {
  return { record: '', path, rule: 'invalid-profile', severity: 'error', message };
}

function check(value: unknown, messages: Messages): ProfileResult {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return { findings: [refusal(messages.notObject)] };
  }
  if ('version' in value && typeof value.version === 'number' && value.version > 1) {
    return { findings: [refusal(messages.newer(value.version), 'version')] };
  }
  const result = v.safeParse(profileSchema, value);
  if (!result.success) {
    const issues = result.issues.map((issue) => issueInWords(issue, messages));
    // One value may fail several checks that come to the same words.
    const paths = new Map(issues.map(({ message, path }) => [message, path]));
    return { findings: Array.from(paths, ([message, path]) => refusal(message, path)) };
  }
  const { $schema: _, ...profile } = result.output;
  return { profile, findings: [] };
}

/**
 * Returns a library's profile from the bytes or the text of its file. If anything in it is wrong,
 * there is no profile, and the findings name each fault.
 *
 * @example
 * readProfile('{ "defaultLanguage": "bg" }').profile; // { defaultLanguage: 'bg' }
 */
export function readProfile(
  source: Uint8Array | string,
  options: { readonly locale?: Locale } = {},
): ProfileResult {
  const messages = MESSAGES[options.locale ?? 'en'];
  const { text, findings } =
    typeof source === 'string'
      ? { text: source, findings: [] }
      : decodeText(source, { ...options, flag: false });
  if (text === undefined) return { findings };
  const { value, problem } = readJson(text.replace(/^\ufeff/, '').normalize('NFC'), messages);
  const result = problem ? { findings: [refusal(problem)] } : check(value, messages);
  return { ...result, findings: [...findings, ...result.findings] };
}
