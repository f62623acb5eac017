import type * as v from 'valibot';
import { FIELD_NAMES } from './inventory-schema.ts';
import { type Branching, meantKey, nearest, schemasAt } from './keys.ts';
import type { Messages, Pattern } from './messages/en.ts';
import { profileSchema, RULE_NAMES } from './schema.ts';

const ROOT = profileSchema as Branching;

function checksOf(schema: Branching): Branching[] {
  return schema.pipe?.flatMap((step) => [step, ...checksOf(step)]) ?? [];
}

/** The whole of what a number must be, though an issue names only the check that failed. */
function numberWanted(path: readonly unknown[], { expected }: Messages): string {
  const checks = schemasAt(ROOT, path).flatMap(checksOf);
  const find = (type: string): Branching | undefined => checks.find((check) => check.type === type);
  const noun = find('integer') ? expected.wholeNumber : expected.number;
  const [least, most] = [find('min_value'), find('max_value')];
  if (!least || !most) return noun;
  return `${noun} ${expected.range(Number(least.requirement), Number(most.requirement))}`;
}

function wanted(issue: v.GenericIssue, path: readonly unknown[], messages: Messages): string {
  const { expected, patterns } = messages;
  if (Object.hasOwn(patterns, issue.message)) {
    const words = patterns[issue.message as Pattern];
    return typeof words === 'string' ? words : words(FIELD_NAMES);
  }
  switch (issue.type) {
    case 'number':
    case 'integer':
    case 'min_value':
    case 'max_value':
      return numberWanted(path, messages);
    case 'min_length':
      return Array.isArray(issue.input)
        ? expected.items(Number(issue.requirement))
        : expected.someText;
    case 'picklist':
    case 'literal':
      return (issue.expected ?? '')
        .replace(/^\((.*)\)$/s, '$1')
        .replaceAll(' | ', ', ')
        .replaceAll('\t', '\\t');
    case 'string':
    case 'boolean':
    case 'array':
      return expected[issue.type];
    case 'strict_object':
    case 'record':
      return expected.object;
    default:
      return issue.message;
  }
}

export function issueInWords(
  issue: v.GenericIssue,
  messages: Messages,
): { path: string; message: string } {
  const steps = issue.path?.map((step) => step.key) ?? [];
  const path = steps.join('.');
  if (issue.message === 'rule') {
    return { path, message: messages.unknownKey(path, nearest(String(steps.at(-1)), RULE_NAMES)) };
  }
  if (issue.expected === 'never') {
    const { key, isElsewhere } = meantKey(ROOT, steps);
    return { path, message: messages[isElsewhere ? 'misplacedKey' : 'unknownKey'](path, key) };
  }
  if (issue.input === undefined) return { path, message: messages.missingKey(path) };
  const received = JSON.stringify(issue.input);
  return { path, message: messages.wrongValue(path, received, wanted(issue, steps, messages)) };
}
