import { summarizeRecord } from '@signatura/catalogue';
import { titleAndAuthor } from '@signatura/catalogue/internal';
import { inventoryOrder, pieceTitle } from '@signatura/collection/internal';
import { type Fonts, loadFonts } from '@signatura/documents/internal';
import type { Copy } from '@signatura/holdings';
import {
  loanNumbersOf,
  type Place,
  piecesOf,
  placeInWords,
  tidy,
} from '@signatura/holdings/internal';
import type { Finding, MarcRecord } from '@signatura/records';
import { recordName, subfieldValues } from '@signatura/records/internal';
import { GarbleCheck, labelPieces, Renderer, ShelfOrder } from '@signatura/shelfmark/internal';
import { findingOf } from './finding.ts';
import type { Label, LabelSet } from './label.ts';
import { loadEncoder } from './layout/barcode.ts';
import { LabelLayout } from './layout/layout.ts';
import { openTypefaces } from './layout/typeface.ts';
import { checkOptions, type LabelOptions, withSection } from './options.ts';
import type { Problem } from './problem.ts';
import { chosenStock, settleStock } from './stock/stock.ts';

/** A copy, with the record that gives its letter table and its title. */
export interface CopyInRecord {
  readonly copy: Copy;
  readonly record?: MarcRecord | undefined;
}

/** Files after every inventory number. */
const UNNUMBERED = '\uffff';

export function placeOf({ copy, record }: CopyInRecord): Place {
  const { tag, inventoryNumber, field } = copy;
  const place = { record: record ? recordName(record) : '', tag, inventoryNumber };
  if (inventoryNumber !== undefined || !record) return place;
  const stored = JSON.stringify(field);
  const fields = record.dataFields(tag);
  const own = fields.indexOf(field);
  // A record that is read from ISO 2709 may decode its fields anew.
  const at = own < 0 ? fields.findIndex((other) => JSON.stringify(other) === stored) : own;
  return { ...place, occurrence: at + 1 };
}

/** Gathers the labels of the copies that it is given, and the reasons for those that get none. */
export class LabelMaker {
  readonly #made: { readonly key: string; readonly label: Label }[] = [];
  readonly #findings: Finding[] = [];
  readonly #barcodes = new Map<string, Place>();
  readonly #renderer: Renderer;
  readonly #garble: GarbleCheck;
  readonly #shelfOrder: ShelfOrder | undefined;

  static async open(options: LabelOptions): Promise<LabelMaker> {
    checkOptions(options);
    const stock = settleStock(chosenStock(options), options.locale);
    const fonts = await loadFonts(options.fonts);
    const [typefaces, encode] = await Promise.all([
      openTypefaces(fonts),
      options.kind === 'spine' ? undefined : loadEncoder(options.symbology ?? 'code128'),
    ]);
    return new LabelMaker(options, fonts, new LabelLayout(stock, options, typefaces, encode));
  }

  private constructor(
    readonly options: LabelOptions,
    readonly fonts: Fonts,
    readonly layout: LabelLayout,
  ) {
    this.#garble = new GarbleCheck(options);
    this.#renderer = new Renderer(options);
    this.#shelfOrder = options.order === 'shelf' ? new ShelfOrder(options) : undefined;
  }

  report(problem: Problem, place?: Place, subfield = ''): void {
    this.#findings.push(findingOf(problem, place, subfield, this.options.locale));
  }

  note(findings: readonly Finding[]): void {
    this.#findings.push(...findings);
  }

  /** `loanNumbers` narrows the labels of a volume to some of its issues. */
  add(item: CopyInRecord, loanNumbers: readonly string[] = loanNumbersOf(item.copy)): void {
    const { copy, record } = item;
    const { kind = 'combined' } = this.options;
    const place = placeOf(item);
    const { display: callNumber, parts, findings } = this.#renderer.field(copy.field, record);
    const barcodes = this.#barcodesOf(place, loanNumbers);
    if (barcodes.length === 0) return;
    if (kind !== 'spine' && this.options.barcode !== 'loan') this.#checkRepeats(copy, place);
    if (kind !== 'barcode') {
      const garbled = this.#garble.of(copy, place, record);
      this.#findings.push(...findings, ...(garbled ? [garbled] : []));
    }
    if (callNumber === '' && kind !== 'barcode') {
      const rule = kind === 'spine' ? 'label-no-call-number' : 'label-barcode-only';
      this.report({ rule }, place, 'd');
      if (kind === 'spine') return;
    }
    const pieces = kind === 'barcode' ? [] : labelPieces(parts);
    const title = this.#titleOf(record, place);
    const key = this.#keyOf(copy);
    const loose = this.options.barcode === 'loan' ? piecesOf(copy) : [];
    for (const barcode of barcodes) {
      const piece = loose.find(({ loanNumber }) => loanNumber === barcode);
      const issue = piece && pieceTitle(piece, copy, record, this.options);
      const drawing = this.layout.draw({ callNumber, pieces, barcode, title, issue });
      if ('rule' in drawing) {
        const ofBarcode = drawing.value === barcode;
        this.report(drawing, place, ofBarcode ? this.#barcodeSubfield : 'd');
        if (ofBarcode) continue;
        return;
      }
      if (barcode !== undefined) this.#claim(barcode, place);
      const { inventoryNumber } = copy;
      const label = { record: place.record, inventoryNumber, callNumber, barcode, drawing };
      this.#made.push({ key, label: issue ? { ...label, issue } : label });
    }
  }

  finish(): LabelSet {
    const made = this.#made.toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    const labels = made.map(({ label }) => label);
    return { labels, findings: this.#findings, stock: this.layout.stock, fonts: this.fonts };
  }

  get #barcodeSubfield(): string {
    return this.options.barcode === 'loan' ? '9' : 'f';
  }

  /** An entry for each label. A spine label has no barcode. */
  #barcodesOf(place: Place, loanNumbers: readonly string[]): (string | undefined)[] {
    if (this.options.kind === 'spine') return [undefined];
    const loan = this.options.barcode === 'loan';
    const barcodes = loan ? [...new Set(loanNumbers)] : [place.inventoryNumber].filter(Boolean);
    const rule = loan ? 'label-no-loan-number' : 'label-no-inventory-number';
    if (barcodes.length === 0) this.report({ rule }, place, this.#barcodeSubfield);
    return barcodes;
  }

  #checkRepeats({ field }: Copy, place: Place): void {
    const [value, ...rest] = new Set(subfieldValues(field, 'f').map(tidy).filter(Boolean));
    if (rest.length > 0)
      this.report({ rule: 'label-repeated-number', value, others: rest.join(', ') }, place, 'f');
  }

  #claim(value: string, place: Place): void {
    const first = this.#barcodes.get(value);
    if (first) {
      const others = placeInWords(first, this.options.locale ?? 'en');
      this.report({ rule: 'label-shared-barcode', value, others }, place, this.#barcodeSubfield);
    } else this.#barcodes.set(value, place);
  }

  #titleOf(record: MarcRecord | undefined, place: Place): string {
    if (!record || !this.options.title || this.options.kind === 'spine') return '';
    const text = tidy(titleAndAuthor(summarizeRecord(record, this.options)));
    const character = this.layout.typefaces.regular.lacking(text);
    if (character) this.report({ rule: 'label-no-title', character }, place);
    return character ? '' : text;
  }

  #keyOf({ field, inventoryNumber }: Copy): string {
    if (this.options.order === 'listed') return '';
    const byNumber = inventoryNumber === undefined ? UNNUMBERED : inventoryOrder(inventoryNumber);
    // A space files before every character of a shelf key.
    return `${this.#shelfOrder?.ofField(field) ?? ''} ${byNumber}`;
  }
}

/** Labels for exactly these copies, in this order unless `order` says otherwise. */
export async function labelsOfCopies(
  copies: Iterable<CopyInRecord>,
  given: LabelOptions = {},
): Promise<LabelSet> {
  const options = withSection(given);
  const maker = await LabelMaker.open({ ...options, order: options.order ?? 'listed' });
  for (const item of copies) maker.add(item);
  return maker.finish();
}
