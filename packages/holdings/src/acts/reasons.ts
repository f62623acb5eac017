/** In the order of the points of article 30 of Bulgaria's Ordinance No. 3 of 2014. */
export const WRITE_OFF_REASONS = [
  'outdated',
  'surplus',
  'out-of-profile',
  'worn',
  'not-returned',
  'missing',
  'unusable',
  'disaster',
] as const;

/**
 * Why the copies of an act were written off.
 *
 * @example
 * const reason: WriteOffReason = 'worn';
 */
export type WriteOffReason = (typeof WRITE_OFF_REASONS)[number];
