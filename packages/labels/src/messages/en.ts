import { type LabelRule, named, type Problem } from '../problem.ts';

export interface Messages {
  readonly line: (line: number) => string;
  readonly stock: {
    readonly unknown: (name: string, sheets: string) => string;
    readonly overflows: (grid: string, size: string, taken: string, page: string) => string;
    readonly noRoom: (padding: number) => string;
  };
  readonly summary: {
    readonly none: string;
    readonly labels: (count: number, size: string) => string;
    readonly sheets: (count: number) => string;
    readonly printer: (dpi: number) => string;
  };
  readonly problems: Readonly<Record<LabelRule, (problem: Problem) => string>>;
}

// biome-ignore format: a message a line
export const en: Messages = {
  line: (line) => `line ${line} of the list`,
  stock: {
    unknown: (name, sheets) => `Unknown stock "${name}". Give a size in mm, like 50x30, or a sheet: ${sheets}.`,
    overflows: (grid, size, taken, page) => `${grid} labels of ${size} mm take ${taken} mm, and the page is ${page} mm. Check the measures.`,
    noRoom: (padding) => `A padding of ${padding} mm leaves no room on the label. Lessen it.`,
  },
  summary: {
    none: 'No copy gets a label, so nothing is written.',
    labels: (count, size) => `${count} ${count === 1 ? 'label' : 'labels'} of ${size} mm`,
    sheets: (count) => ` on ${count} ${count === 1 ? 'sheet' : 'sheets'}. Print at actual size (100%)`,
    printer: (dpi) => `, for a printer of ${dpi} dpi`,
  },
  problems: {
    'label-too-long': ({ value, measure }) => `no label, because "${value}" does not fit even at ${measure} pt. Use larger labels, or a lower minimum size.`,
    'label-missing-glyph': ({ value, character }) => `no label, because the font cannot print ${named(character)} in "${value}". Correct the call number, or check the file's encoding.`,
    'label-unencodable': ({ value, character, symbology }) => `no label, because ${symbology} cannot hold ${named(character)} in "${value}". Code 128 takes unaccented Latin letters, digits and signs; Code 39 only capitals, digits, spaces and - . $ / + %.`,
    'label-barcode-too-wide': ({ value, measure, symbology }) => `no label, because "${value}" in ${symbology} needs a width of ${measure} mm. Use wider labels.`,
    'label-no-call-number': () => 'no label, because the copy has no call number. Enter it in subfield d.',
    'label-no-inventory-number': () => 'no label, because the copy has no inventory number. Enter it in subfield f.',
    'label-no-loan-number': () => 'no label, because the copy has no loan number. Enter it in subfield 9.',
    'label-unknown-number': ({ value }) => `no copy has the number "${value}". Check the number, and that the export is complete.`,
    'label-ambiguous-number': ({ value, others }) => `no label, because "${value}" fits more than one copy (${others}). List the number in full, or correct the records.`,
    'label-empty-list': () => 'the list holds no numbers. Check that it is the right file.',
    'label-barcode-only': () => 'the copy has no call number, so its label has only the barcode.',
    'label-no-title': ({ character }) => `the label has no title, because the font cannot print ${named(character)}.`,
    'label-shared-barcode': ({ value, others }) => `another copy has the barcode "${value}" too (${others}). A scanner cannot tell them apart.`,
    'label-repeated-number': ({ value, others }) => `only the first inventory number, "${value}", is printed, and not ${others}. Give each copy a field of its own, with one subfield f.`,
    'label-unread-number': ({ value, others }) => `"${value}" was read, and not ${others}, though copies have such numbers too. Put one number on a line, or head the right column "Barcode".`,
    'label-written-off': () => 'no label, because the copy is written off. To print one, list its number or use --written-off.',
    'label-not-received': () => 'no label, because the copy has not been received yet.',
    'label-not-selectable': () => 'no label, because the copy lacks the number or the accession date that the range asks about.',
  },
};
