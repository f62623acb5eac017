import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import { foldCode } from '../values/fold.ts';
import { WRITE_OFF_REASONS, type WriteOffReason } from './reasons.ts';

export function reasonName(reason: WriteOffReason, locale: Locale = 'en'): string {
  return MESSAGES[locale].acts.reasons[reason];
}

/** Reads a reason's code, or its name in any of our languages. */
export function readReason(typed: string): WriteOffReason | undefined {
  const folded = foldCode(typed);
  return WRITE_OFF_REASONS.find(
    (reason) =>
      reason === folded ||
      Object.values(MESSAGES).some(({ acts }) => foldCode(acts.reasons[reason]) === folded),
  );
}

/** The words that a note of a write-off act opens with. */
export function actOpening(locale: Locale = 'en'): string {
  return MESSAGES[locale].acts.opening;
}
