import { Failure } from '../run/failure.ts';

/** The keys whose flag has another name. */
const FLAG_OF: Readonly<Record<string, string>> = {
  gapX: 'gap',
  gapY: 'gap',
  left: 'margin',
  top: 'margin',
  width: 'stock',
  height: 'stock',
};

const KEY = /(The stock's )?"([a-z][A-Za-z]*)"/g;

/** The library names an option by its key. Where the value came from a flag, this names the flag. */
export function withFlagNames(error: unknown, flags: object): unknown {
  if (!(error instanceof RangeError)) return error;
  const message = error.message.replace(KEY, (whole, _stock, key: string) => {
    const name = Object.hasOwn(FLAG_OF, key) ? (FLAG_OF[key] ?? key) : key;
    if (!Object.hasOwn(flags, name)) return whole;
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return name === key ? flag : `${whole}, from ${flag},`;
  });
  return new Failure(message);
}
