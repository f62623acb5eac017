/**
 * What a list, a label or an inventory book says of a record. What it lacks is absent.
 *
 * @example
 * const { title = '', author }: RecordSummary = summarizeRecord(record);
 */
export interface RecordSummary {
  /** 200a; several are joined by a semicolon. */
  readonly title?: string;
  /** 200e. */
  readonly subtitle?: string;
  /** The number and name of a part: 200h and 200i. */
  readonly volume?: string;
  /** 700 or 710, else the first 701 or 711: "Racin, Kočo". */
  readonly author?: string;
  /** 210a. */
  readonly place?: string;
  /** 210c. */
  readonly publisher?: string;
  /** 210d as stored, or the years of field 100 when 210d names none. */
  readonly year?: string;
  /** The code in 102a. */
  readonly country?: string;
  /** 215d. */
  readonly dimensions?: string;
  /** 010a. */
  readonly isbn?: string;
  /** 011e, or 011a as in plain UNIMARC. */
  readonly issn?: string;
}
