import { type Field, isDataField } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';

function fieldJson(field: Field): string {
  const quote = JSON.stringify;
  if (!isDataField(field)) return `{"${field.tag}":${quote(field.value)}}`;
  const subfields = field.subfields.map(({ code, value }) => `{${quote(code)}:${quote(value)}}`);
  const indicators = `"ind1":${quote(field.indicator1)},"ind2":${quote(field.indicator2)}`;
  return `{"${field.tag}":{${indicators},"subfields":[${subfields.join(',')}]}}`;
}

export function toMarcJson(record: MarcRecord): string {
  const leader = JSON.stringify((record.leader ?? BLANK_LEADER).padEnd(LEADER_LENGTH));
  return `{"leader":${leader},"fields":[${record.fields.map(fieldJson).join(',')}]}\n`;
}
