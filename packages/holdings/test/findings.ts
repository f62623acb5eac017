import type { Finding } from '@signatura/records';
import { records } from '../../../test/fields.ts';
import type { RuleOptions } from '../src/index.ts';
import { explain } from '../src/rules/explain.ts';
import { FileCheck } from '../src/rules/file-check.ts';

export function checkFile(file: string[][], options: RuleOptions = {}) {
  const findings: Finding[] = [];
  const check = new FileCheck(options, (found, place) =>
    findings.push(explain(found, place, options.locale)),
  );
  for (const record of records(...file)) check.add(record);
  const readiness = check.finish();
  const brief = findings.map(({ severity, rule, path }) => `${severity} ${rule} ${path}`);
  return { findings, readiness, brief };
}

export const brief = (lines: string[], options?: RuleOptions) => checkFile([lines], options).brief;

export const SERIAL = '001 ## $c s';

/** Complete for circulation and for the inventory book. */
export const COMPLETE = String.raw`996 #7 $d lČ\f2\n10 $f 001 $o 20200102 $v a $y g4\h20200101 $1 m7\q20200101 $2 Knjižara $3 EUR 12,50 $9 L1`;
