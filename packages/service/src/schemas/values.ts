import { LANGUAGES } from '@signatura/scripts/internal';
import { DISPLAY_ORDER } from '@signatura/shelfmark/internal';
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';

type Schema<T> = v.GenericSchema<unknown, T>;

export function described<T>(description: string, schema: Schema<T>): Schema<T> {
  return v.pipe(schema, v.description(description));
}

/** A member that a request may leave out. Many JSON writers send `null` for that. */
export function omissible<T>(
  description: string,
  schema: Schema<T>,
): v.OptionalSchema<Schema<T | undefined>, undefined> {
  const orNull = v.pipe(
    v.nullable(schema),
    v.description(description),
    v.transform((value) => value ?? undefined),
  );
  return v.optional(orNull);
}

export function listOf<T>(item: Schema<T>, most: number = LIMITS.items): Schema<T[]> {
  return v.pipe(v.array(item), v.maxLength(most));
}

export function textUpTo(most: number): v.GenericSchema<string> {
  return v.pipe(v.string(), v.maxLength(most));
}

/** JSON reads the `\f2\n5` of a call number as a form feed, `2`, a line end and `5`. */
export const UNESCAPED: RegExp = /^[^\f\n\r\t]*$/;
export const DOUBLE_IT =
  'It has a line end, a tab or a form feed. In JSON, write each backslash twice.';

/** Text in which a backslash opens a sub-element. */
export function storedText(most: number): v.GenericSchema<string> {
  return v.pipe(textUpTo(most), v.regex(UNESCAPED, DOUBLE_IT));
}

export const language = omissible(
  "The letter table. The default is the profile's.",
  v.picklist(LANGUAGES),
);

/** An inventory or loan number. As text, it keeps its leading zeros. */
export const copyNumber: v.GenericSchema<string> = v.pipe(
  textUpTo(LIMITS.callNumber),
  v.minLength(1),
);

export const issueName = copyNumber;

export const elementName = v.picklist(DISPLAY_ORDER);

export const elements = v.strictObject(
  v.entriesFromList(DISPLAY_ORDER, omissible('Its text.', storedText(LIMITS.callNumber))),
);

export const sortKey = described('Its plain byte order is the shelf order.', v.string());

export const finding = v.object({
  record: described("The record's ID, else its position. Empty if there is none.", v.string()),
  path: described('Tag, subfield and sub-element, such as 996d\\l.', v.string()),
  rule: described('A stable name. Match on this, never on the message.', v.string()),
  severity: v.picklist(['error', 'warning']),
  message: described("For people, in the service's locale.", v.string()),
  inventoryNumber: v.optional(v.string()),
});

export const findings = v.array(finding);
