// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
const CONTROL = /[\u0000-\u001f\u007f-\u009f\u2028\u2029]/;
const CONTROLS = new RegExp(CONTROL, 'g');
const BREAKS = /\r\n|[\t\r\n]/g;

/** Record text for a terminal: on one line, and with no escape sequence. */
export function plain(text: string): string {
  return CONTROL.test(text) ? text.replace(CONTROLS, ' ') : text;
}

export function tsvLine(...values: readonly (string | number | undefined)[]): string {
  return `${values.map((value) => String(value ?? '').replace(BREAKS, ' ')).join('\t')}\n`;
}

export function jsonLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}

/** `4,812`. Not through Intl, whose start-up costs more than a small run. */
export function grouped(count: number, separator = ','): string {
  if (count < 1000) return String(count);
  return String(count).replace(/\B(?=(\d{3})+$)/g, separator);
}
