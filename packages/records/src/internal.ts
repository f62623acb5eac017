export { isDataField, subfieldValue, subfieldValues } from './field.ts';
export { isContinuingResource, recordName } from './record.ts';
