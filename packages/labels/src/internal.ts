export { labelsOfCopies } from './maker.ts';
export { LABEL_CHOICES } from './options.ts';
export { labelsInWords } from './output/summary.ts';
export { labelsToSvg } from './output/write.ts';
export { SHEETS } from './stock/sheets.ts';
export { chosenStock, readPair } from './stock/stock.ts';
