export const GARBLED = 'garbled-call-number';

/** The rules of this package that a profile may weigh or silence. */
export const SHELFMARK_RULES: readonly string[] = [GARBLED];
