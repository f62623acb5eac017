import { expectLocale } from '@signatura/records/internal';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { subfieldName } from '../messages/entry-name.ts';
import { MESSAGES } from '../messages/index.ts';
import { type CopyOptions, inspectorFor } from '../rules/inspector.ts';
import { blocks } from '../rules/rulebook.ts';
import { holdsIssue } from '../serials/naming.ts';
import { lookUp, stateIn } from '../table/code-book.ts';
import type { Use } from '../table/code-lists.ts';

export interface LoanReason {
  /** The subfield that limits the use, such as `996q`. */
  readonly path: string;
  /** The most that this reason allows. */
  readonly use: Use;
  readonly message: string;
}

/**
 * What a reader may do with a copy, and why.
 *
 * @example
 * const { use, reasons }: LoanDecision = decideLoan(copy);
 */
export interface LoanDecision {
  readonly use: Use;
  /** Empty when the copy may be lent. */
  readonly reasons: readonly LoanReason[];
}

const LIMITS = [
  ['q', 'status'],
  ['p', 'availability'],
  ['u', 'restriction'],
] as const;

const STRICTEST_FIRST: readonly Use[] = ['none', 'reading-room'];

/**
 * Whether a copy may be lent, used in the reading room, or not used at all, and why. A limit whose
 * meaning is unknown, or a lack in what circulation needs, keeps the copy in the building.
 * With `issue`, the answer is for that issue of a serial, which the volume must have.
 *
 * @example
 * const mayTakeHome = decideLoan(copy).use === 'loan';
 */
export function decideLoan(
  given: Copy,
  options: CopyOptions & { readonly issue?: string | undefined } = {},
): LoanDecision {
  expectCopy(given, 'decideLoan');
  expectLocale(options);
  const { locale = 'en' } = options;
  const copy = inStep(given);
  const inspector = inspectorFor(options, given);
  const { codes } = inspector.rulebook;
  const reasons: LoanReason[] = [];
  for (const [path, key] of LIMITS) {
    const stored = copy[key];
    if (stored === undefined) continue;
    const code = lookUp(codes, key, stored);
    const byStatus = stateIn(codes, copy) === 'available' ? 'loan' : 'none';
    const use = key === 'status' ? byStatus : (code?.use ?? 'reading-room');
    const unexplained =
      key === 'restriction' ? stored : MESSAGES[locale].lending.unexplainedCode(stored);
    const message = `${subfieldName(copy.tag, path, locale)}: ${code?.label[locale] ?? unexplained}.`;
    if (use !== 'loan') reasons.push({ path: copy.tag + path, use, message });
  }
  if (options.issue !== undefined && !holdsIssue(copy, options.issue)) {
    const message = MESSAGES[locale].lending.noSuchIssue(options.issue);
    reasons.push({ path: `${copy.tag}m`, use: 'none', message });
  }
  for (const found of inspector.breaches(copy, ['circulation'])) {
    if (!blocks(found, 'circulation', copy.tag)) continue;
    const { path, message } = inspector.explain(found, copy);
    reasons.push({ path, use: 'reading-room', message });
  }
  const use = STRICTEST_FIRST.find((level) => reasons.some((reason) => reason.use === level));
  return { use: use ?? 'loan', reasons };
}
