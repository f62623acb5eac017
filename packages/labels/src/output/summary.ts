import type { Locale } from '@signatura/records';
import type { LabelSet } from '../label.ts';
import type { LabelOptions } from '../options.ts';

interface Words {
  readonly none: string;
  readonly labels: (count: number, size: string) => string;
  readonly sheets: (count: number) => string;
  readonly printer: (dpi: number) => string;
}

// biome-ignore format: a message a line
const WORDS: Readonly<Record<Locale, Words>> = {
  en: {
    none: 'No copy gets a label, so nothing is written.',
    labels: (count, size) => `${count} ${count === 1 ? 'label' : 'labels'} of ${size} mm`,
    sheets: (count) => ` on ${count} ${count === 1 ? 'sheet' : 'sheets'}. Print at actual size (100%)`,
    printer: (dpi) => `, for a printer of ${dpi} dpi`,
  },
  bg: {
    none: 'Нито един екземпляр не получава етикет, затова нищо не е записано.',
    labels: (count, size) => `${count} ${count === 1 ? 'етикет' : 'етикета'} с размер ${size.replaceAll('.', ',')} mm`,
    sheets: (count) => ` на ${count} ${count === 1 ? 'лист' : 'листа'}. Печатайте в действителен размер (100%)`,
    printer: (dpi) => `, за принтер с ${dpi} dpi`,
  },
};

/** What to load into the printer: "46 labels of 63.5 × 38.1 mm on 3 sheets." */
export function labelsInWords({ labels, stock }: LabelSet, options: LabelOptions): string {
  const { format = 'pdf', start = 1, dpi = 203, locale = 'en' } = options;
  const words = WORDS[locale];
  if (labels.length === 0) return words.none;
  const what = words.labels(labels.length, `${stock.width} × ${stock.height}`);
  if (format === 'zpl') return `${what}${words.printer(dpi)}.`;
  const sheets = Math.ceil((start - 1 + labels.length) / (stock.columns * stock.rows));
  return `${what}${format === 'pdf' && stock.rows > 1 ? words.sheets(sheets) : ''}.`;
}
