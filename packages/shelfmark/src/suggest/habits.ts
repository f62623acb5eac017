import type { CallNumber, Copy } from '@signatura/holdings';
import { foldCode } from '@signatura/holdings/internal';
import type { Script } from '@signatura/scripts';
import { indicatorScripts } from '@signatura/scripts/internal';
import { authorMarkLength } from '../parse/author-mark.ts';
import type { AuthorStyle } from './settings.ts';

export type Arrangement = 'running-number' | 'subject';

/** What copies can show of a library's way. The traits that end in an arrangement hold for it alone. */
type Traits = {
  readonly sublocation: string;
  readonly arrangement: Arrangement;
  readonly authorStyle: AuthorStyle;
  readonly titleWords: number;
  readonly storeIn: Script;
} & Readonly<Record<`indicator ${Arrangement}`, number>> &
  Readonly<Record<`format ${Arrangement}`, boolean>>;

/** The commonest value of a trait among the nearest copies that show it. */
export type Habit = <Name extends keyof Traits>(name: Name) => Traits[Name] | undefined;

type Votes = Map<unknown, number>;

const INITIAL = /(,?) \p{Lu}(?:\p{L}?(\.)(?: ?\p{Lu}\p{L}?\.)*)?$/u;
const CYRILLIC = /\p{Script=Cyrillic}/u;

function styleOf(author: string): AuthorStyle {
  if (authorMarkLength(author.split(' ')) > 0) return 'author-mark';
  const [initial = '', comma = '', stop = ''] = INITIAL.exec(author) ?? [];
  const name = author.slice(0, author.length - initial.length);
  const surname = name === name.toUpperCase() ? 'SURNAME' : 'Surname';
  return (initial ? `${surname}${comma} N${stop}` : surname) as AuthorStyle;
}

export function arrangementOf({ udc, runningNumber }: CallNumber): Arrangement | undefined {
  if (runningNumber) return udc ? undefined : 'running-number';
  return udc ? 'subject' : undefined;
}

function traitsOf(callNumber: CallNumber, indicator: string): Partial<Traits> {
  const { sublocation, format, author, title } = callNumber;
  const stated = indicatorScripts(indicator)?.arrangement;
  const arrangement = arrangementOf(callNumber) ?? stated;
  return {
    sublocation,
    arrangement,
    ...(stated && { [`indicator ${stated}`]: Number(indicator) }),
    ...(arrangement && { [`format ${arrangement}`]: format !== undefined }),
    ...(author && {
      authorStyle: styleOf(author),
      titleWords: title?.split(' ').length ?? 0,
      storeIn: CYRILLIC.test(author) ? 'cyrillic' : 'latin',
    }),
  };
}

/** From the nearest copies to all of them. Serials are often shelved otherwise than books. */
function circles(tag: string, { sublocation = '', internalMark = '' }: CallNumber): string[] {
  const location = `${tag}\\${foldCode(sublocation)}`;
  return [`${location}\\${foldCode(internalMark)}`, location, tag];
}

/** Of two values as common, the one that was met first. */
function winner(votes: Votes): unknown {
  return [...votes].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** How a library's copies are shelved, location by location. */
export class Habits {
  readonly #circles = new Map<string, Map<string, Votes>>();

  add({ tag, callNumber, field }: Copy): void {
    if (!callNumber) return;
    const traits = Object.entries(traitsOf(callNumber, field.indicator2));
    for (const key of circles(tag, callNumber)) {
      const circle = this.#circles.get(key) ?? new Map<string, Votes>();
      this.#circles.set(key, circle);
      for (const [name, value] of traits) {
        if (value === undefined) continue;
        const votes: Votes = circle.get(name) ?? new Map();
        circle.set(name, votes.set(value, (votes.get(value) ?? 0) + 1));
      }
    }
  }

  around(tag: string, place: CallNumber): Habit {
    const nearest = circles(tag, place).map((key) => this.#circles.get(key));
    return <Name extends keyof Traits>(name: Name): Traits[Name] | undefined => {
      const votes = nearest.find((circle) => circle?.has(name))?.get(name);
      return votes && (winner(votes) as Traits[Name]);
    };
  }

  /** Where most copies stand, and whether any stands elsewhere. */
  mainLocation(tag: string): { readonly code: string; readonly isOnly: boolean } | undefined {
    const votes = this.#circles.get(tag)?.get('sublocation');
    return votes && { code: winner(votes) as string, isOnly: votes.size === 1 };
  }
}
