import type { Copy } from '../field/holding.ts';
import { among, type Issue } from './issue.ts';
import { captionOf } from './naming.ts';
import { distinct, type Numbering, parseNumbering } from './numbering.ts';
import { captionWord } from './words.ts';

/** The issues that the notes of subfield z name, and that have not come. Prose names none. */
export function openClaims({ claims = [] }: Copy, held: Numbering): Issue[] {
  const captions = ['', captionWord(captionOf(held))];
  const isHeld = among(held.issues);
  const named = claims
    .map(({ note }) => parseNumbering(note))
    .filter((note) => captions.includes(captionWord(captionOf(note))))
    .filter(({ parts }) => parts.every(({ kind }) => kind !== 'text'));
  return distinct(named.flatMap(({ issues }) => issues)).filter((issue) => !isHeld(issue));
}
