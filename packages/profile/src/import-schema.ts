import type { ImportSettings } from '@signatura/collection';
import * as v from 'valibot';

// biome-ignore format: a key a line
export const importSchema: v.GenericSchema<ImportSettings> = v.strictObject({
  columns: v.optional(v.pipe(v.record(v.string(), v.string()), v.description('What a column holds, by its heading or letter: a column name of the inventory book, a subfield, "keep" or "blank".'))),
  dateOrder: v.optional(v.pipe(v.picklist(['dmy', 'mdy']), v.description('Whether the day or the month comes first in 03/04/2024.'))),
  numberDigits: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(20), v.description('Pads inventory numbers with zeros to this many digits.'))),
  digits: v.optional(v.pipe(v.picklist(['udc', 'running-number']), v.description('What bare digits in a call number are.'))),
});
