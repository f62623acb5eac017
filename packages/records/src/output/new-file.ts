import type { Codec } from '../encoding/codec.ts';
import type { RecordFormat } from '../format.ts';
import { toIso2709 } from '../iso2709/serialize.ts';
import { toMarcJson } from '../json/serialize.ts';
import { MARCXML_END, MARCXML_START, toMarcXml } from '../marcxml/serialize.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import type { SourceFile, Stored } from '../source/record-source.ts';
import { blankLinesAfter, toLineText } from '../text/serialize.ts';

const BARE = { head: '', tail: '', between: (): string => '' };

/** How each format is laid out when no file is there to follow. */
export const NEW_FILES: Readonly<Record<RecordFormat, SourceFile>> = {
  iso2709: {
    ...BARE,
    format: 'iso2709',
    dialect: 'standard',
    serialize: (record: MarcRecord, codec: Codec): Stored => toIso2709(record, codec),
  },
  marcxml: {
    ...BARE,
    format: 'marcxml',
    head: MARCXML_START,
    tail: MARCXML_END,
    serialize: (record: MarcRecord): Stored => toMarcXml(record),
  },
  text: {
    ...BARE,
    format: 'text',
    between: (previous: Stored): Stored => blankLinesAfter(String(previous)),
    serialize: (record: MarcRecord): Stored => toLineText(record),
  },
  json: { ...BARE, format: 'json', serialize: (record: MarcRecord): Stored => toMarcJson(record) },
};

export const JSON_ARRAY: SourceFile = {
  format: 'json',
  head: '[\n',
  tail: '\n]\n',
  between: () => ',\n',
  serialize: (record) => toMarcJson(record).trimEnd(),
};
