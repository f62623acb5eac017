/** What is wrong with one line of an event file. */
export class LineError extends Error {}
