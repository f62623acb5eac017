import type { LossRule } from '../messages/en.ts';
import { MESSAGES } from '../messages/index.ts';
import type { ReportOptions, Row } from './model.ts';

/** Warns of something that a format cannot hold. `row` is given if the loss concerns one. */
export function warn(options: ReportOptions, rule: LossRule, detail = '', row?: Row): void {
  const message = MESSAGES[options.locale ?? 'en'].losses[rule] + (detail ? `: ${detail}` : '.');
  options.onFinding?.({ record: '', path: '', ...row?.origin, rule, severity: 'warning', message });
}
