export { CopyScanner } from './copy-scanner.ts';
export { DISPLAY_ORDER } from './element.ts';
export { type LabelPiece, type LineBreak, labelPieces } from './label-lines.ts';
export { libraryLanguage } from './options.ts';
export { ShelfOrder, type ShelfRange } from './order/shelf-order.ts';
export { ambiguityInWords } from './parse/ambiguity.ts';
export { inventoryNumberOf, Renderer, storedIn } from './renderer.ts';
export { ENTRIES, storedAs, toStored } from './stored.ts';
