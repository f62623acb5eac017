import type { LabelSettings, LabelStock } from '@signatura/labels';
import * as v from 'valibot';

// Choices and limits are spelled out, so that reading a profile does not load the reports.

function key<T>(
  description: string,
  schema: v.GenericSchema<T>,
): v.OptionalSchema<v.GenericSchema<T>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

function measure(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(least), v.maxValue(most));
}

const count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(50));

// biome-ignore format: a key a line
const measures = {
  width: v.pipe(measure(8, 300), v.description('The width of a label, in mm.')),
  height: v.pipe(measure(8, 300), v.description('The height of a label, in mm.')),
  columns: key('How many labels stand side by side.', count),
  rows: key('How many rows a sheet has. Without it the labels are on a roll.', count),
  gapX: key('The space between two columns, in mm.', measure(0, 100)),
  gapY: key('The space between two rows, in mm.', measure(0, 100)),
  left: key('From the edge of the page to the first column, in mm. By default the labels are centred.', measure(0, 300)),
  top: key('From the edge of the page to the first row, in mm. By default the labels are centred.', measure(0, 300)),
  padding: key('Kept free of print inside each edge of a label, in mm.', measure(0, 20)),
  pageWidth: key('The width of a page that is not A4, in mm.', measure(8, 500)),
  pageHeight: key('The height of a page that is not A4, in mm.', measure(8, 500)),
} satisfies Record<keyof LabelStock, unknown>;

const stockName = v.pipe(
  v.string('stock'),
  v.regex(/^(?:[AaАа]4-)?\d+(?:[.,]\d+)? ?[XxХх×] ?\d+(?:[.,]\d+)?$/, 'stock'),
);

const ownStock = v.strictObject(measures);

/** A union to the JSON Schema. In a check the value picks its side, so a wrong key is named. */
const stock = {
  ...v.lazy((value) => (typeof value === 'object' ? ownStock : stockName)),
  type: 'union',
  options: [stockName, ownStock],
};

// biome-ignore format: a key a line
const entries = {
  kind: key('What a label has. The default, combined, is the call number and the barcode.', v.picklist(['combined', 'spine', 'barcode'])),
  stock: key('A sheet by name (a4-70x37), a roll by its size in mm (50x30), or measures of your own.', stock),
  symbology: key('The kind of barcode. The default is code128.', v.picklist(['code128', 'code39'])),
  barcode: key('Which number the bars hold. With loan, each loan number gets a label.', v.picklist(['inventory', 'loan'])),
  order: key('The order of the labels.', v.picklist(['inventory', 'shelf', 'listed'])),
  heading: key("A line at the top of every label, such as the library's name.", v.string()),
  title: key('Adds a line with the title and author. Spine labels have none.', v.boolean()),
  align: key('How the lines of a call number stand.', v.picklist(['center', 'left'])),
  fontSize: key('The size of a call number that fits, in points. The default is 12.', measure(4, 48)),
  minFontSize: key('No text shrinks below this many points. The default is 6.', measure(4, 48)),
  writtenOff: key('Prints labels for written-off copies too.', v.boolean()),
  offsetX: key('Moves the print to the right, in mm.', measure(-20, 20)),
  offsetY: key('Moves the print down, in mm.', measure(-20, 20)),
  dpi: key('The resolution of the ZPL printer. The default is 203.', v.picklist([203, 300])),
} satisfies Record<keyof LabelSettings, unknown>;

export const labelsSchema: v.GenericSchema<LabelSettings> = v.strictObject(entries);
