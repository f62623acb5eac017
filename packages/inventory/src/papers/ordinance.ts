import { showCount } from '@signatura/documents/internal';
import type { WriteOffReason } from '@signatura/holdings';
import { WRITE_OFF_REASONS } from '@signatura/holdings/internal';

// What Bulgaria's Ordinance No. 3 of 18 November 2014 asks of an act and of a stock-taking.

const ORDINANCE = 'Наредба № 3 от 18 ноември 2014 г.';

/** The point of article 30 that allows a write-off. */
export function groundOf(reason: WriteOffReason | undefined): string {
  const point = reason ? `, т. ${WRITE_OFF_REASONS.indexOf(reason) + 1}` : '';
  return `чл. 30${point} от ${ORDINANCE}`;
}

/** A stock-taking as articles 40 and 41 measure it. */
export interface Norms {
  /** The percentage of the stock that was checked, rounded down to a tenth. */
  readonly share: number;
  /** The percentage that must be checked each year. */
  readonly requiredShare: number;
  /** The natural loss that is allowed for 1,000 copies checked. */
  readonly lossPerThousand: number;
  /** In whole copies, rounded down. */
  readonly allowedLoss: number;
  readonly beyondAllowed: number;
}

export function normsOf(
  { stock, checked, missing }: Readonly<Record<'stock' | 'checked' | 'missing', number>>,
  openAccess: boolean,
): Norms {
  const lossPerThousand = openAccess ? 10 : 5;
  const allowedLoss = Math.floor((checked * lossPerThousand) / 1000);
  return {
    share: stock === 0 ? 0 : Math.floor((checked * 1000) / stock) / 10,
    requiredShare: stock <= 50_000 ? 10 : stock <= 200_000 ? 5 : 2,
    lossPerThousand,
    allowedLoss,
    beyondAllowed: Math.max(0, missing - allowedLoss),
  };
}

/** These are part of the Bulgarian form, so they have no other language. */
export function normsInWords(norms: Norms, checked: number): string[] {
  const count = (copies: number): string => showCount(copies, 'bg');
  const share = String(norms.share).replace('.', ',');
  return [
    `Норми по чл. 40 и 41 от ${ORDINANCE}`,
    `Проверена част от фонда: ${share}%. За фонд с този обем се изискват най-малко ${norms.requiredShare}% годишно.`,
    `Допустими естествени загуби: ${count(norms.allowedLoss)} екз. (${norms.lossPerThousand} на 1000 от проверените ${count(checked)} екз., закръглено надолу).`,
    `Липси над допустимите: ${count(norms.beyondAllowed)} екз.`,
  ];
}
