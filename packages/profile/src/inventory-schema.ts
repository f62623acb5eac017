import * as v from 'valibot';

export const inventorySchema = v.strictObject({});
