import { lookUp } from '../coded/table.ts';
import { MESSAGES } from '../messages/index.ts';
import { sl } from '../messages/sl.ts';
import type { Bibliography } from './types.ts';

export type BibliographyFormat = 'text' | 'html' | 'json';

function headingOf({ locale }: Bibliography): string {
  return (locale === 'sl' ? sl : MESSAGES[locale].bibliography).secondaryAuthorship;
}

function titleOf({ name, from, to }: Bibliography): string {
  if (from === undefined && to === undefined) return name;
  return `${name} (${from === to ? from : `${from ?? ''}-${to ?? ''}`})`;
}

/** A line end or an escape sequence in a record must not shape the output. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

function escapeHtml(text: string): string {
  return oneLine(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function textLines(bibliography: Bibliography): string[] {
  const lines = [titleOf(bibliography), '', headingOf(bibliography)];
  for (const { heading, entries } of bibliography.sections) {
    lines.push('', heading, ...entries.map(({ number, text }) => `${number}. ${text}`));
  }
  return lines.map(oneLine);
}

function htmlLines(bibliography: Bibliography): string[] {
  const pageTitle = escapeHtml(titleOf(bibliography));
  return [
    '<!doctype html>',
    `<html lang="${bibliography.locale}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${pageTitle}</title>`,
    '<style>body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; line-height: 1.5 }</style>',
    '</head>',
    '<body>',
    '<main>',
    `<h1>${pageTitle}</h1>`,
    `<h2>${headingOf(bibliography)}</h2>`,
    ...bibliography.sections.flatMap(({ heading, entries }) => [
      `<h3>${escapeHtml(heading)}</h3>`,
      `<ol start="${entries[0]?.number ?? 1}">`,
      ...entries.map(
        ({ title, text }) =>
          `<li><cite>${escapeHtml(title)}</cite>${escapeHtml(text.slice(title.length))}</li>`,
      ),
      '</ol>',
    ]),
    '</main>',
    '</body>',
    '</html>',
  ];
}

function jsonLines({ sections }: Bibliography): string[] {
  return sections.flatMap(({ heading, entries }) =>
    entries.map((entry) => JSON.stringify({ heading, ...entry })),
  );
}

const FORMATS: Readonly<Record<BibliographyFormat, (bibliography: Bibliography) => string[]>> = {
  text: textLines,
  html: htmlLines,
  json: jsonLines,
};

/**
 * Plain text, a whole HTML page, or one JSON object a line for each entry.
 *
 * @example
 * const page = formatBibliography(await buildBibliography(cores, serials, options), 'html');
 */
export function formatBibliography(
  bibliography: Bibliography,
  format: BibliographyFormat = 'text',
): string {
  const lines = lookUp(FORMATS, format);
  if (!lines) throw new RangeError(`Unknown format "${format}". Use "text", "html" or "json".`);
  return lines(bibliography)
    .map((line) => `${line}\n`)
    .join('');
}
