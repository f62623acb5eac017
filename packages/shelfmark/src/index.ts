export type { CallNumberElement, CallNumberPart } from './element.ts';
export type { ShelfmarkOptions } from './options.ts';
export { sortKey } from './order/sort-key.ts';
export type { Ambiguity } from './parse/ambiguity.ts';
export { type ParsedCallNumber, type ParseOptions, parseCallNumber } from './parse/parse.ts';
export { searchKey } from './parse/search-key.ts';
export { type CallNumberOptions, formatCallNumber } from './render/format.ts';
export {
  renderCallNumber,
  renderHolding,
  renderRecord,
} from './render/render.ts';
export type { RecordCallNumber, RenderedCallNumber } from './render/renderer.ts';
export type { ReceivingSettings } from './suggest/settings.ts';
export {
  type SuggestedCallNumber,
  type SuggestOptions,
  suggestCallNumber,
} from './suggest/suggest.ts';
