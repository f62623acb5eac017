import type { DataField } from '@signatura/records';
import type { Price } from '../values/price.ts';

/** `YYYYMMDD`. A date that cannot be read is kept as typed, and the rules report it. */
export type DateText = string;

/**
 * The elements of a call number (subfield d), as they are stored.
 *
 * @example
 * const callNumber: CallNumber = { sublocation: 'Č', format: '2', runningNumber: '129340' };
 */
export interface CallNumber {
  readonly sublocation?: string;
  readonly internalMark?: string;
  readonly format?: string;
  readonly runningNumber?: string;
  readonly numbering?: string;
  readonly volume?: string;
  readonly udc?: string;
  readonly author?: string;
  readonly title?: string;
  readonly duplicate?: string;
}

export interface GeneralData {
  readonly unitType?: string;
  readonly physicalForm?: string;
  readonly completeness?: string;
  readonly receipt?: string;
  readonly retention?: string;
}

export interface DatedDocument {
  readonly number?: string;
  readonly date?: DateText;
}

export interface Funder {
  readonly name?: string;
  /** A percentage, as stored. */
  readonly share?: string;
}

interface CommonHolding {
  /** The field as stored. It keeps the order, the repeats and the codes that the table lacks. */
  readonly field: DataField;
  readonly notes?: readonly string[];
  readonly acquisitionMethod?: string;
  readonly supplier?: string;
  readonly funders?: readonly Funder[];
  readonly links?: readonly string[];
}

/**
 * One copy of a monograph (996), or of a volume of a serial (997).
 *
 * @example
 * const numberOf = (copy: Copy): string => copy.inventoryNumber ?? 'none';
 */
export interface Copy extends CommonHolding {
  readonly tag: '996' | '997';
  readonly copyId?: string;
  readonly callNumber?: CallNumber;
  readonly redirection?: { readonly sublocation?: string; readonly date?: DateText };
  readonly inventoryNumber?: string;
  readonly general?: GeneralData;
  readonly itemTitles?: readonly string[];
  readonly extent?: string;
  readonly secondLevelNumbering?: string;
  readonly year?: string;
  readonly thirdLevelNumbering?: string;
  readonly dataSource?: string;
  readonly issues?: string;
  readonly accessionDate?: DateText;
  readonly availability?: string;
  readonly status?: string;
  readonly inventoryNotes?: readonly string[];
  readonly binding?: string;
  readonly statusDate?: DateText;
  readonly restriction?: string;
  readonly acquisitionPurpose?: string;
  readonly order?: DatedDocument & { readonly note?: string };
  readonly accompanyingDocument?: DatedDocument;
  readonly claims?: readonly (DatedDocument & { readonly note?: string })[];
  readonly proFormaInvoices?: readonly (DatedDocument & { readonly price?: Price })[];
  readonly invoices?: readonly DatedDocument[];
  readonly prices?: readonly Price[];
  readonly processing?: string;
  readonly internalInvoices?: readonly DatedDocument[];
  readonly recipient?: { readonly institution?: string; readonly date?: DateText };
  readonly loanNumbers?: readonly string[];
}

/**
 * What one library holds of a title (998).
 *
 * @example
 * const ownerOf = ({ institution }: HoldingsSummary): string | undefined => institution;
 */
export interface HoldingsSummary extends CommonHolding {
  readonly tag: '998';
  readonly reportDate?: DateText;
  readonly institution?: string;
  readonly copyCount?: string;
  readonly callNumberText?: string;
  readonly acquisitionIndicator?: string;
  readonly general?: readonly GeneralData[];
  readonly years?: readonly string[];
  readonly correctionFactor?: string;
  readonly price?: Price;
}

/**
 * A copy or a summary. Its `tag` says which.
 *
 * @example
 * const isCopy = (holding: Holding): holding is Copy => holding.tag !== '998';
 */
export type Holding = Copy | HoldingsSummary;
