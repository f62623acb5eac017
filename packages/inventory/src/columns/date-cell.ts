import { showCell } from '@signatura/documents/internal';
import { readDate } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';

/** A stored date as a cell, such as `2026-12-08`. One that cannot be read stays as typed. */
export function dateCell(stored: string | undefined): string {
  if (stored === undefined) return '';
  const { date } = readDate(stored);
  return date ? `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}` : stored;
}

/** A stored date as running text shows it. */
export function showDate(stored: string | undefined, language: Locale): string {
  return showCell(dateCell(stored), 'date', language);
}
