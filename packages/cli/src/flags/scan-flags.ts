import { CHECK_DIGITS, KEYBOARDS, type ScanOptions } from '@signatura/collection/internal';
import { type Command, Option } from 'commander';
import type { Job } from '../run/job.ts';

export interface ScanFlags {
  readonly prefix?: string;
  readonly checkDigit?: ScanOptions['barcodeCheckDigit'];
  readonly keyboard?: ScanOptions['keyboard'];
}

/** The flags that say how a scanner's numbers are read. */
export function addScanFlags(command: Command): void {
  const stated = 'when it should not be detected';
  command
    .option('--prefix <text>', `what barcodes carry before the number, ${stated}`)
    .addOption(
      new Option('--check-digit <kind>', `what follows it, ${stated}`).choices(CHECK_DIGITS),
    )
    .addOption(
      new Option(
        '--keyboard <layout>',
        `the layout that the scanner typed under, ${stated}`,
      ).choices(KEYBOARDS),
    );
}

export function scanOptionsOf(
  { prefix, checkDigit, keyboard }: ScanFlags,
  { profile }: Job,
): ScanOptions {
  return {
    barcodePrefix: prefix ?? profile.barcodePrefix,
    barcodeCheckDigit: checkDigit ?? profile.barcodeCheckDigit,
    keyboard,
  };
}
