export { DISPLAY_ORDER } from './element.ts';
export { libraryLanguage } from './options.ts';
export { ShelfOrder, type ShelfRange } from './order/shelf-order.ts';
export { ambiguityInWords } from './parse/ambiguity.ts';
export { CopyScanner } from './render/copy-scanner.ts';
export { type LabelPiece, type LineBreak, labelPieces } from './render/label-lines.ts';
export { inventoryNumberOf, Renderer, storedIn } from './render/renderer.ts';
export { ENTRIES, storedAs, toStored } from './render/stored.ts';
