import type { ReceivingSettings } from '@signatura/shelfmark';
import { AUTHOR_STYLES } from '@signatura/shelfmark/internal';
import * as v from 'valibot';

function key<T>(
  description: string,
  schema: v.GenericSchema<T>,
): v.OptionalSchema<v.GenericSchema<T>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

function whole(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

const text = v.pipe(v.string(), v.minLength(1));

// biome-ignore format: a key a line
const format = v.strictObject({
  format: v.pipe(text, v.description('The format as it is stored, such as "2".')),
  upTo: key('The greatest height, in cm. Without it the format takes all the rest.', v.pipe(v.number(), v.minValue(1), v.maxValue(200))),
});

// biome-ignore format: a key a line
const shelf = {
  internalMark: key('The internal mark of new copies.', text),
  indicator: key('Indicator 2: odd for running numbers, even for open access.', whole(1, 8)),
  classFrom: key('The subfield of 675 that holds the class.', v.picklist(['a', 'b', 'c', 's', 'u'])),
  authorStyle: key('How the author is written.', v.picklist(AUTHOR_STYLES)),
  titleWords: key('How many words of the title follow the author.', whole(0, 9)),
  storeIn: key('The script in which the author and the title are stored.', v.picklist(['latin', 'cyrillic'])),
  formats: key('The formats, with their heights.', v.array(format)),
};

// biome-ignore format: a key a line
export const receivingSchema: v.GenericSchema<ReceivingSettings> = v.strictObject({
  inventoryPrefix: key('What the series of inventory numbers starts with.', text),
  sublocation: key('Where a copy goes when nothing else says so.', text),
  ...shelf,
  locations: key('What differs at a location, by its code.', v.record(text, v.strictObject(shelf))),
});
