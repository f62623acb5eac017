export const SERIAL_EVENTS = ['receive-issues', 'remove-issues', 'claim-issues', 'bind'] as const;

export const EVENT_TYPES = [
  'order',
  'cancel-order',
  'accession',
  'release',
  'send-to-bindery',
  'start-revision',
  'mark-unavailable',
  'offer-for-exchange',
  'write-off',
  'reinstate',
  'redirect',
  'end-redirection',
  'edit',
  ...SERIAL_EVENTS,
] as const;

/**
 * The name of something that can happen to a copy.
 *
 * @example
 * const type: EventType = 'send-to-bindery';
 */
export type EventType = (typeof EVENT_TYPES)[number];
