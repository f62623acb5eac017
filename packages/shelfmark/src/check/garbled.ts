import type { Holding, RuleOptions } from '@signatura/holdings';
import { type Place, placeInWords } from '@signatura/holdings/internal';
import type { Finding, MarcRecord, Severity } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import type { Script } from '@signatura/scripts';
import { indicatorScripts, isInTwoScripts } from '@signatura/scripts/internal';
import { type CallNumberElement, DISPLAY_ORDER } from '../element.ts';
import { MESSAGES } from '../messages/index.ts';
import type { ShelfmarkOptions } from '../options.ts';
import { Renderer } from '../render/renderer.ts';
import { ENTRIES } from '../render/stored.ts';
import { isForeignSpelling } from './foreign-spelling.ts';
import { GARBLED } from './rules.ts';

type Part = 'part1' | 'part2';

const CYRILLIC = /\p{Script=Cyrillic}/u;
/** Only a letter that a table lacks, or a web address, can leave an element in two scripts. */
const MAY_SPLIT = /[^ -?A-PR-VZa-pr-vz\\čćđšžČĆĐŠŽ]|:\/\//;
/** What `ch` becomes letter for letter. 998d has no elements, so this is its one sign of a foreign name. */
const CH_IN_CYRILLIC = /цх/i;

/** An element, or a stretch of 998d, that comes out garbled. */
interface Garbled {
  readonly path: string;
  readonly shown: string;
  /** The parts whose script would have to change. None, if the indicator has no say. */
  readonly parts: readonly Part[];
}

/** The indicator that shelves in the same way, with the other script for these parts. */
export function betterIndicator(indicator: string, parts: readonly Part[]): string | undefined {
  const own = indicatorScripts(indicator);
  const fits = (part: Part, script: Script): boolean =>
    (script !== own?.[part]) === parts.includes(part);
  return [...'12345678'].find((candidate) => {
    const other = indicatorScripts(candidate);
    if (!other || other.arrangement !== own?.arrangement) return false;
    return fits('part1', other.part1) && fits('part2', other.part2);
  });
}

/** Finds call numbers that their indicator turns into nonsense. The display is not changed. */
export class GarbleCheck {
  readonly #renderer: Renderer;

  constructor(readonly options: ShelfmarkOptions & Pick<RuleOptions, 'rules'> = {}) {
    this.#renderer = new Renderer(options);
  }

  /** At most one finding for a field. It names the indicator that would show the field right. */
  of(holding: Holding, place: Place, record?: MarcRecord): Finding | undefined {
    const all =
      holding.tag === '998' ? this.#inSummary(holding, record) : this.#inCopy(holding, record);
    if (!all) return undefined;
    const garbled = all.filter(({ path }) => this.#severity(path) !== 'off');
    const [first] = garbled;
    const severity = first ? this.#severity(first.path) : 'off';
    if (!first || severity === 'off') return undefined;

    const { locale = 'en' } = this.options;
    const words = MESSAGES[locale].garbled;
    const better =
      garbled.every(({ parts }) => parts.length > 0) &&
      betterIndicator(
        holding.field.indicator2,
        garbled.flatMap(({ parts }) => parts),
      );
    const where = placeInWords(place, locale);
    const fault = words.shownAs(
      where.charAt(0).toUpperCase() + where.slice(1) || place.tag,
      garbled.map(({ shown }) => shown).join(' '),
    );
    return {
      record: place.record,
      path: place.tag + first.path,
      rule: GARBLED,
      severity,
      message: `${fault} ${better ? words.setIndicator(better) : words.respell}`,
      ...(place.inventoryNumber && { inventoryNumber: place.inventoryNumber }),
    };
  }

  #severity(path: string): Severity | 'off' {
    const { rules } = this.options;
    return rules?.[`${GARBLED}:${path}`] ?? rules?.[GARBLED] ?? 'warning';
  }

  #inCopy(copy: Exclude<Holding, { tag: '998' }>, record?: MarcRecord): Garbled[] | undefined {
    const { callNumber, field } = copy;
    let garbled: Garbled[] | undefined;
    for (const key in callNumber) {
      const element = key as CallNumberElement;
      const stored = callNumber[element] ?? '';
      const isWords = element === 'author' || element === 'title';
      const foreign =
        isWords && !CYRILLIC.test(stored) && isForeignSpelling(stored, element, record);
      if (!foreign && !MAY_SPLIT.test(stored)) continue;

      const style = this.#renderer.style(field.indicator2, this.#renderer.languageOf(record));
      const at = DISPLAY_ORDER.indexOf(element);
      const shown = style.element(at, stored);
      // Two scripts that were typed so, and are shown so, are meant.
      if (shown === stored || !(isInTwoScripts(shown) || (foreign && CYRILLIC.test(shown))))
        continue;
      const { path = 'd', display } = ENTRIES[at] ?? {};
      const byIndicator =
        !this.options.scripts?.[element] && (display === 'part1' || display === 'part2');
      garbled = [...(garbled ?? []), { path, shown, parts: byIndicator ? [display] : [] }];
    }
    return garbled;
  }

  #inSummary({ field }: Holding, record?: MarcRecord): Garbled[] | undefined {
    const stored = subfieldValue(field, 'd') ?? '';
    if (!MAY_SPLIT.test(stored) && !/ch/i.test(stored)) return undefined;
    const own = indicatorScripts(field.indicator2)?.part1;
    const { parts } = this.#renderer.field(field, record);
    return parts
      .filter(({ text }) => !stored.includes(text))
      .filter(
        ({ text }) => isInTwoScripts(text) || (CH_IN_CYRILLIC.test(text) && /ch/i.test(stored)),
      )
      .map((part) => ({
        path: 'd',
        shown: part.text,
        // A stretch after a script mark keeps its script under any indicator.
        parts: part === parts[0] && part.script === own ? ['part1', 'part2'] : [],
      }));
  }
}
