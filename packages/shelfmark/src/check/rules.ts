export const GARBLED = 'garbled-call-number';
export const STALE_SUMMARY = 'stale-summary';

/** The rules about call numbers that a profile may weigh or silence. */
export const SHELFMARK_RULES: readonly string[] = [GARBLED, STALE_SUMMARY];
