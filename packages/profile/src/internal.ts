// Apart from the index, so that a built-in profile does not load the schema library.
export { builtInProfiles } from './built-in.ts';
export { labelsSchema } from './labels-schema.ts';
