import * as v from 'valibot';
import { PROBLEMS } from '../http/problem.ts';
import { described, findings } from './values.ts';

const fault = v.object({
  pointer: v.optional(described('A JSON Pointer to the member of the body.', v.string())),
  parameter: v.optional(described('The parameter of the address.', v.string())),
  detail: v.string(),
});

export const problem = v.object({
  type: v.string(),
  title: v.string(),
  status: v.pipe(v.number(), v.integer()),
  code: described('A stable name. Match on this.', v.picklist(Object.keys(PROBLEMS))),
  detail: described('What is wrong and what to do, for the programmer.', v.string()),
  errors: v.optional(v.array(fault)),
  findings: v.optional(findings),
});
