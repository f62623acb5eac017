import * as v from 'valibot';

export const labelsSchema = v.strictObject({});
