export { type DecodedText, decodeText } from './decode-text.ts';
export { decodeTextStream } from './decode-text-stream.ts';
export { ENCODINGS } from './encoding/names.ts';
export { isDataField, subfieldValue, subfieldValues } from './field.ts';
export { fieldQuery } from './field-query.ts';
export { RECORD_FORMATS } from './format.ts';
export { withoutNonFilingMarks } from './non-filing.ts';
export { isContinuingResource, recordName } from './record.ts';
export { createRecordWriter, type RecordWriter, type RecordWriterOptions } from './write.ts';
