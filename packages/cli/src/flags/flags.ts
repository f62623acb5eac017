import { readDate } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { LOCALES } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { LANGUAGES } from '@signatura/scripts/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';

export type OutputFormat = 'text' | 'tsv' | 'json';

/** The flags that mean the same in every command. `Job` acts on all but `format`. */
export interface CommonFlags {
  readonly output?: string;
  readonly profile?: string;
  readonly language?: Language;
  readonly locale?: string;
  readonly encoding?: string;
}

/** `--locale`, which takes a tag in any case, and with `_` for `-`. */
export function localeOption(ofWhat: string, locales: readonly string[]): Option {
  const description = `the language of ${ofWhat}; Serbian is model-translated`;
  return new Option('--locale <locale>', description).choices(locales).argParser((typed) => {
    const tag = typed.toLowerCase().replace('_', '-');
    const locale = locales.find((known) => known.toLowerCase() === tag);
    if (locale) return locale;
    throw new InvalidArgumentError(`Allowed choices are ${locales.join(', ')}.`);
  });
}

/** What `--locale` names, unless it is a language that only a bibliography has. */
export function localeOf(flags: CommonFlags): Locale | undefined {
  return LOCALES.find((known) => known === flags.locale);
}

type FlagName = keyof CommonFlags | 'format' | 'digits';

// biome-ignore format: a flag a line
const COMMON: Readonly<Record<FlagName, () => Option>> = {
  format: () => new Option('--format <format>', 'text is for people').choices(['text', 'tsv', 'json']).default('text'),
  digits: () => new Option('--digits <element>', 'what bare digits in a call number are; by default UDC, unless a format precedes them').choices(['udc', 'running-number']),
  output: () => new Option('-o, --output <file>', 'write here (.gz compresses); the file is replaced only when all is written'),
  profile: () => new Option('--profile <name|file>', 'a library profile: default, as-printed, or a JSON file'),
  language: () => new Option('--language <language>', 'the letter table, whatever the records and the profile say').choices(LANGUAGES),
  locale: () => localeOption('messages and names', LOCALES),
  encoding: () => new Option('--encoding <name>', "the input's encoding, when it should not be detected"),
};

/** Adds common flags, in the order named. */
export function addFlags(command: Command, ...names: FlagName[]): void {
  for (const name of names) command.addOption(COMMON[name]());
}

/** Parses a flag that names one file, where a second would silently take the first one's place. */
export function oneFileFlag(typed: string, earlier: string | undefined): string {
  if (earlier === undefined) return typed;
  throw new InvalidArgumentError(
    `It takes one file, and already has ${earlier}. Join the files into one, in order.`,
  );
}

/** Parses a date flag into `YYYYMMDD`. */
export function dateFlag(typed: string): string {
  const { date, problem } = readDate(typed);
  if (date) return date;
  const cause =
    problem === 'ambiguous' ? 'The day or the month may come first.' : 'That is no calendar date.';
  throw new InvalidArgumentError(`${cause} Type it like 2024-03-31.`);
}

/** Parses a flag that may be repeated, or hold a list with commas. */
export function listFlag(typed: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...typed.split(',').map((item) => item.trim())].filter(Boolean);
}
