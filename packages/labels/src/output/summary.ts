import type { LabelSet } from '../label.ts';
import { MESSAGES } from '../messages/index.ts';
import type { LabelOptions } from '../options.ts';

/** What to load into the printer: "46 labels of 63.5 × 38.1 mm on 3 sheets." */
export function labelsInWords({ labels, stock }: LabelSet, options: LabelOptions): string {
  const { format = 'pdf', start = 1, dpi = 203, locale = 'en' } = options;
  const words = MESSAGES[locale].summary;
  if (labels.length === 0) return words.none;
  const what = words.labels(labels.length, `${stock.width} × ${stock.height}`);
  if (format === 'zpl') return `${what}${words.printer(dpi)}.`;
  const sheets = Math.ceil((start - 1 + labels.length) / (stock.columns * stock.rows));
  return `${what}${format === 'pdf' && stock.rows > 1 ? words.sheets(sheets) : ''}.`;
}
