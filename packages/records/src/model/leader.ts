export const LEADER_LENGTH = 24;

/**
 * Written for a record without a leader, since other programs insist on one. It says nothing about
 * the record, so it is read back as no leader.
 */
export const BLANK_LEADER = '00000     2200000   450 ';

const SAYS_NOTHING = /^(?:\d{5} {5}22\d{5} {3}450 | {24})$/;

/** Gives 24 printable ASCII characters, or nothing for a blank leader. */
export function normalLeader(stored: string): string | undefined {
  const leader = stored
    .slice(0, LEADER_LENGTH)
    .replace(/[^ -~]/g, ' ')
    .padEnd(LEADER_LENGTH);
  return SAYS_NOTHING.test(leader) ? undefined : leader;
}
