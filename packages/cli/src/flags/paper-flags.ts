import { type Command, Option } from 'commander';
import { formatNamedBy } from '../files/output-ending.ts';
import { addCurrencyFlag } from './currency-flag.ts';

/** The flags of a document that a commission signs. */
export interface PaperFlags {
  readonly layout?: 'bg' | 'general';
  readonly in?: string;
}

export function addPaperFlags(command: Command): void {
  const description =
    "bg is in Bulgarian and cites the ordinance; the default follows the profile's book and the locale";
  command.addOption(new Option('--layout <layout>', description).choices(['bg', 'general']));
  addCurrencyFlag(command);
}

/** Undefined if the output is to be text. */
export function paperFormatOf(output = '-'): 'pdf' | 'xlsx' | undefined {
  const format = formatNamedBy(output);
  return format === 'pdf' || format === 'xlsx' ? format : undefined;
}
