import { isHoldingsTag } from '../input/lost-holdings.ts';
import { LEADER_LENGTH } from '../model/leader.ts';
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  findByte,
  fiveDigits,
  fourDigits,
  isTagAt,
  RECORD_END,
  tagAt,
} from './layout.ts';

/** Whether the leader, the directory and the terminators all agree, so that they can be trusted. */
export function isSound(bytes: Uint8Array, start: number, end: number): boolean {
  const base = start + fiveDigits(bytes, start + BASE_ADDRESS_AT);
  if (base <= start + LEADER_LENGTH + 1 || base >= end) return false;
  if (bytes[end - 1] !== RECORD_END || bytes[base - 1] !== FIELD_END) return false;
  let field = base;
  let entry = start + LEADER_LENGTH;
  for (; entry < base - 1; entry += ENTRY_LENGTH) {
    const length = fourDigits(bytes, entry + 3);
    const next = field + length;
    if (length < 1 || next >= end || bytes[next - 1] !== FIELD_END) return false;
    if (base + fiveDigits(bytes, entry + 7) !== field || !isTagAt(bytes, entry)) return false;
    // Two ASCII indicators and a delimiter, or else no delimiter at all.
    const isData =
      length > 3 &&
      bytes[field + 2] === DELIMITER &&
      isIndicator(bytes[field]) &&
      isIndicator(bytes[field + 1]);
    if (!isData && findByte(bytes, DELIMITER, field, next) >= 0) return false;
    // Holdings without subfields take the slow way, which reports them.
    if ((!isData || length === 4) && isHoldingsTag(tagAt(bytes, entry))) return false;
    field = next;
  }
  return entry === base - 1 && field === end - 1;
}

function isIndicator(byte: number | undefined): boolean {
  return byte !== undefined && byte !== DELIMITER && byte < 0x80;
}
