/** Bytes 80 to 9F, which some releases of Node decode as controls. The rest is Latin-1. */
export const WINDOWS_1252_ROWS: readonly string[] = [
  '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f', // 80
  '\u0090‘’“”•–—˜™š›œ\u009džŸ', // 90
];
