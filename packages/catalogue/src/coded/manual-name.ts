import type * as fields from './fields.ts';
import type * as general from './general-codes.ts';
import type * as roles from './role-codes.ts';
import type * as text from './text-codes.ts';

type ValuesOf<Table> = Table extends unknown ? Table[keyof Table] : never;
type CodeLabel = ValuesOf<ValuesOf<typeof general | typeof text | typeof roles>>;
type Row = ValuesOf<ValuesOf<Omit<typeof fields, 'TABLES'>>['subfields']>;

/** Every English name in the tables. Translations are keyed by it, so a missing one does not compile. */
export type ManualName = CodeLabel[0] | Row['name'][0];
