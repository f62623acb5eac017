// biome-ignore-all lint/suspicious/noControlCharactersInRegex: XML forbids them
import { type Field, isDataField } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { refuseCharacters } from '../output/writable.ts';

export const MARCXML_START =
  '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
export const MARCXML_END = '</collection>\n';

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/u;
const SPECIAL = /[&<>"\t\n\r]/;
const EVERY_SPECIAL = /[&<>"\t\n\r]/g;

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export function escaped(text: string): string {
  return SPECIAL.test(text)
    ? text.replace(EVERY_SPECIAL, (character) => REFERENCES[character] ?? character)
    : text;
}

function fieldXml(field: Field): string {
  if (!isDataField(field))
    return `  <controlfield tag="${field.tag}">${escaped(field.value)}</controlfield>\n`;
  let xml = `  <datafield tag="${field.tag}" ind1="${escaped(field.indicator1)}" ind2="${escaped(field.indicator2)}">\n`;
  for (const { code, value } of field.subfields) {
    xml += `    <subfield code="${escaped(code)}">${escaped(value)}</subfield>\n`;
  }
  return `${xml}  </datafield>\n`;
}

export function refuseForbidden(fields: readonly Field[]): void {
  refuseCharacters(fields, 'XML', (text) => FORBIDDEN.exec(text)?.[0]);
}

export function toMarcXml({ leader = BLANK_LEADER, fields }: MarcRecord): string {
  const xml = `<record>\n  <leader>${escaped(leader.padEnd(LEADER_LENGTH))}</leader>\n${fields.map(fieldXml).join('')}</record>\n`;
  if (FORBIDDEN.test(xml)) refuseForbidden(fields);
  return xml;
}
