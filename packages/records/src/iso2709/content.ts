// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import type { Codec } from '../encoding/codec.ts';
import { byteString, concat } from '../input/source.ts';
import { type DataField, type Field, isDataField, type Subfield } from '../model/field.ts';
import { refuseCharacters } from '../output/writable.ts';
import { unwritableCharacter } from '../record-faults.ts';
import { Refusal } from '../reporter.ts';
import { CARET, type Dialect } from './dialect.ts';
import { looksLikeIndicators } from './faults.ts';
import { CARET_CODE, isBareIndicators, TYPED_INDICATORS } from './field.ts';

const SEPARATOR = /[\x1d-\x1f]/;
const SEPARATOR_IN_ISIS = /[\x1d-\x1f\r\n]|\^(?=[0-9A-Za-z])/;
/** Indicators must be one byte each. */
const NO_INDICATOR = /[^\0-\x1c -\x7f]/u;

/** A field as it was read, with its bytes up to the terminator. */
export interface StoredField {
  readonly field: Field;
  readonly bytes: Uint8Array;
}

export function refuseUnwritable(fields: readonly Field[], codec: Codec, dialect: Dialect): void {
  const isIsis = dialect.delimiter === CARET;
  const target = isIsis ? 'ISIS' : 'ISO 2709';
  refuseCharacters(
    fields,
    target,
    (text) => (isIsis ? SEPARATOR_IN_ISIS : SEPARATOR).exec(text)?.[0],
    (text) => (isIsis ? /[^\d |]/u : NO_INDICATOR).exec(text)?.[0],
  );
  for (const field of isIsis ? fields.filter(isDataField) : []) {
    const odd = field.subfields.find(({ code }) => !/[0-9a-z]/.test(code));
    if (odd) throw new Refusal(unwritableCharacter(field.tag, odd.code, target));
  }
  refuseCharacters(fields, codec.name, (part) => codec.findMissing(part));
}

export function contentOf(field: Field): string {
  if (!isDataField(field)) {
    if (isBareIndicators(field.tag, field.value)) throw new Refusal(looksLikeIndicators(field.tag));
    return field.value;
  }
  let content = field.indicator1 + field.indicator2;
  for (const { code, value } of field.subfields) content += `\x1f${code}${value}`;
  // A bare delimiter keeps a field without subfields from being read as a control field.
  return field.subfields.length > 0 || isBareIndicators(field.tag, content)
    ? content
    : `${content}\x1f`;
}

/** The bytes before the first delimiter, then those of each subfield from its delimiter on. */
function split(bytes: Uint8Array, dialect: Dialect): Uint8Array[] {
  const parts = byteString(bytes).split(dialect.delimiter === CARET ? CARET_CODE : '\x1f');
  let end = 0;
  return parts
    .map((part, index) => {
      const start = end;
      end += part.length + (index > 0 ? 1 : 0);
      return bytes.subarray(start, end);
    })
    .filter((piece, index) => index === 0 || piece.length > 1);
}

const isSame = (one: Subfield | undefined, other: Subfield | undefined): boolean =>
  one?.code === other?.code && one?.value === other?.value;

/** The bytes of a field, in the style of `model` and with those of the subfields that they share. */
export function encodeField(
  field: Field,
  model: StoredField | undefined,
  codec: Codec,
  dialect: Dialect,
): Uint8Array {
  if (!isDataField(field) || field.subfields.length === 0) {
    refuseUnwritable([field], codec, dialect);
    const isEmpty = dialect.delimiter === CARET && isDataField(field);
    return codec.encode(isEmpty ? '' : contentOf(field));
  }
  const old = model && isDataField(model.field) ? model.field : undefined;
  const [lead = new Uint8Array(), ...pieces] = model && old ? split(model.bytes, dialect) : [];
  // Text before the first delimiter was read as a subfield, which has no piece of its own.
  const inLead = (old?.subfields.length ?? 0) - pieces.length;
  const keepsLead =
    old?.indicator1 === field.indicator1 &&
    old.indicator2 === field.indicator2 &&
    (inLead === 0 || (pieces.length > 0 && isSame(old.subfields[0], field.subfields[0])));
  const isIsis = dialect.delimiter === CARET;
  const isUpper = isIsis && pieces.some((piece) => /^.[A-Z]/.test(byteString(piece)));
  const shared: (Subfield | undefined)[] = old?.subfields.slice(inLead) ?? [];
  const fresh: Subfield[] = [];
  const body = field.subfields.slice(keepsLead ? inLead : 0).map((subfield) => {
    const at = shared.findIndex((other) => isSame(other, subfield));
    const piece = pieces[at];
    if (piece) shared[at] = undefined;
    else fresh.push(subfield);
    const code = isUpper ? subfield.code.toUpperCase() : subfield.code;
    return piece ?? codec.encode(String.fromCharCode(dialect.delimiter) + code + subfield.value);
  });
  const written = keepsLead ? { ...field, indicator1: ' ', indicator2: ' ' } : field;
  refuseUnwritable([{ ...written, subfields: fresh }], codec, dialect);
  return concat([keepsLead ? lead : codec.encode(indicatorsOf(field, lead, isIsis)), ...body]);
}

function indicatorsOf(field: DataField, lead: Uint8Array, isIsis: boolean): string {
  const indicators = field.indicator1 + field.indicator2;
  const isLeftOut = isIsis && indicators === '  ' && !TYPED_INDICATORS.test(byteString(lead));
  return isLeftOut ? '' : indicators;
}
