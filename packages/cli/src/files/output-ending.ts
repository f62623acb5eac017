import { extname } from 'node:path';
import type { Command } from 'commander';
import { Failure } from '../run/failure.ts';

/** The endings that promise a format, the usual one first. Others, such as `.txt`, promise none. */
// biome-ignore format: one table
const ENDINGS = {
  tsv: ['tsv', 'tab'], csv: ['csv'], json: ['json', 'jsonl', 'ndjson'], html: ['html', 'htm'],
  iso2709: ['mrc', 'marc', 'iso', 'iso2709'], marcxml: ['xml', 'marcxml'],
  pdf: ['pdf'], xlsx: ['xlsx'], svg: ['svg'], zpl: ['zpl'],
  xls: ['xls'], doc: ['doc'], rtf: ['rtf'],
  other: ['docx', 'xlsm', 'xlsb', 'ods', 'odt', 'pptx', 'epub', 'png', 'jpg', 'jpeg', 'gif', 'tif', 'tiff', 'zip', '7z', 'rar', 'tar', 'tgz', 'bz2', 'xz', 'zst'],
} as const;

export type FileFormat = keyof typeof ENDINGS;

/** Formats that pass under another's ending, because the program which opens it reads them. */
const OPENS_AS: Partial<Record<FileFormat, readonly FileFormat[]>> = {
  tsv: ['csv', 'xls'],
  html: ['doc', 'xls'],
};

/** What a command can write to its `-o` file. */
export interface Writes {
  /** The formats that `--format` chooses among. Without that flag, the ending chooses. */
  readonly byFlag?: readonly FileFormat[];
  /** The formats that the command chooses among by itself, or that its plain output already has. */
  readonly own?: readonly FileFormat[];
}

function endingOf(file: string): string {
  return extname(file.replace(/\.gz$/i, '')).slice(1).toLowerCase();
}

/** The format that a file's name promises, if any. A last `.gz` is passed over. */
export function formatNamedBy(file: string): FileFormat | undefined {
  const ending = endingOf(file);
  const formats = Object.keys(ENDINGS) as FileFormat[];
  return formats.find((format) => ENDINGS[format].some((known) => known === ending));
}

function listOf(formats: readonly FileFormat[]): string {
  const endings = [...new Set(formats)].map((format) => `.${ENDINGS[format][0]}`);
  return [endings.slice(0, -1).join(', '), endings.at(-1)].filter(Boolean).join(' or ');
}

/** Makes the command write the format that its `-o` file's ending promises, or refuses to run. */
export function honourEnding(command: Command, { byFlag = [], own = [] }: Writes): void {
  const { output = '-', format } = command.opts<{ output?: string; format?: string }>();
  const promised = formatNamedBy(output);
  if (!promised) return;
  const chosen = byFlag.find((name) => name === format);
  if (chosen) {
    if (chosen === promised || OPENS_AS[chosen]?.includes(promised)) return;
    throw new Failure(
      `${output} cannot hold --format ${chosen}. End its name in ${listOf([chosen])}.`,
    );
  }
  if (own.includes(promised)) return;
  if (!byFlag.includes(promised)) {
    const usable = listOf([...byFlag, ...own]);
    throw new Failure(
      `${command.name()} cannot write a .${endingOf(output)} file. End the name of ${output} in ${usable}${byFlag.length > 0 ? ', or in .txt for text' : ''}.`,
    );
  }
  if (command.getOptionValueSource('format') !== 'default') {
    throw new Failure(`${output} cannot hold --format ${format}. End its name in .txt.`);
  }
  command.setOptionValue('format', promised);
}
