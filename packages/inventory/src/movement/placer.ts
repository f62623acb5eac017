import { type Copy, locationOf } from '@signatura/holdings';
import { foldCode } from '@signatura/holdings/internal';
import type { DataField, MarcRecord } from '@signatura/records';
import { fieldQuery, subfieldValue } from '@signatura/records/internal';
import type { InventorySettings } from '../options.ts';
import { CONTENTS, type Content, type Kind, type Placement } from './categories.ts';
import { contentOf, mainClassOf } from './content.ts';

// biome-ignore format: one table
const KIND_OF_TYPE: Readonly<Record<string, Kind>> = {
  a: 'books', b: 'other', c: 'scores', d: 'scores', e: 'maps', f: 'maps', g: 'slides',
  i: 'gramophone-records', j: 'gramophone-records', k: 'graphics', l: 'other', m: 'other',
  r: 'other', u: 'other',
};
/** The type of record does not tell a gramophone record from a CD, or a slide from a video. */
const NEWER_CARRIER =
  /\b(?:CD|DVD|VHS|MP3)\b|blu-ray|video|видео|[kc]ass?et|касет|kompakt|компакт|opti[čc]|оптич/i;
/** Values of 100e, up to the age of 14. */
const CHILDREN = /^[a-d]$/;
/** The full number comes first, since it keeps the form that tells fiction. */
const CLASS_SUBFIELDS: readonly string[] = ['a', 'c', 'b'];

// biome-ignore format: one table
const placingFields = /* @__PURE__ */ fieldQuery({
  '001': 'bc', 100: 'e', 101: 'a', 105: 'f', 675: 'abc',
});

/** What a record says of all its copies. */
interface Facts {
  readonly record: MarcRecord;
  readonly kind: Placement['kind'];
  readonly language: Placement['language'];
  readonly classes: readonly string[];
  readonly hasGenre: boolean;
  readonly forChildren: boolean;
}

function kindOf(record: MarcRecord, type: string, level: string): Placement['kind'] {
  const kind = Object.hasOwn(KIND_OF_TYPE, type) ? (KIND_OF_TYPE[type] ?? '') : '';
  if (kind === 'slides' || kind === 'gramophone-records') {
    return NEWER_CARRIER.test(record.value('215', 'a') ?? '') ? 'other' : kind;
  }
  return (kind === 'books' || !kind) && (level === 's' || level === 'i') ? 'periodicals' : kind;
}

function languageOf(code: string): Placement['language'] {
  if (code === '' || code === 'und') return '';
  return code === 'bul' ? 'bulgarian' : code === 'rus' ? 'russian' : 'other';
}

function factsOf(record: MarcRecord): Facts {
  const fields: readonly DataField[] = placingFields(record);
  function value(tag: string, code: string): string {
    const field = fields.find((one) => one.tag === tag);
    return (field && subfieldValue(field, code)?.trim()) ?? '';
  }
  // Plain UNIMARC has in its leader what COMARC has in 001.
  const type = value('001', 'b') || record.leader?.charAt(6) || '';
  const level = value('001', 'c') || record.leader?.charAt(7) || '';
  return {
    record,
    kind: kindOf(record, type, level),
    language: languageOf(value('101', 'a').toLowerCase()),
    classes: CLASS_SUBFIELDS.map((code) => value('675', code)).filter(Boolean),
    hasGenre: value('105', 'f') !== '',
    forChildren: CHILDREN.test(value('100', 'e')),
  };
}

/** Says where each copy counts by class, kind, content and language. */
export class Placer {
  readonly #byLocation = new Map<string, Content | 'children'>();
  #facts: Facts | undefined;

  constructor({ contentByLocation = {} }: InventorySettings) {
    for (const [location, content] of Object.entries(contentByLocation)) {
      if (content !== 'children' && !CONTENTS.includes(content)) {
        throw new RangeError(
          `"contentByLocation" gives "${content}" for ${location}. Use children, ${CONTENTS.join(', ')}.`,
        );
      }
      this.#byLocation.set(foldCode(location), content);
    }
  }

  place(copy: Copy, record: MarcRecord): Placement {
    if (this.#facts?.record !== record) this.#facts = factsOf(record);
    const { kind, language, classes, hasGenre, forChildren } = this.#facts;
    const own = copy.callNumber?.udc;
    const numbers = own ? [own, ...classes] : classes;
    const assigned = this.#byLocation.get(foldCode(locationOf(copy) ?? ''));
    const hints = { hasGenre, forChildren: forChildren || assigned === 'children' };
    return {
      class: mainClassOf(numbers),
      kind: copy.tag === '997' && (kind === 'books' || !kind) ? 'periodicals' : kind,
      content: assigned && assigned !== 'children' ? assigned : contentOf(numbers, hints),
      language,
    };
  }
}
