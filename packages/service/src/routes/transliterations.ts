import { transliterate } from '@signatura/scripts';
import { libraryLanguage } from '@signatura/shelfmark/internal';
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { listRoute } from '../route.ts';
import { language, textUpTo } from '../schemas/values.ts';

export const transliterationRequest = v.strictObject({
  text: textUpTo(LIMITS.text),
  to: v.picklist(['cyrillic', 'latin']),
  language,
});

export const transliterations = listRoute({
  name: 'transliterate',
  path: '/v1/transliterations',
  summary: 'Write texts in the other script',
  input: transliterationRequest,
  example: { text: 'Uroš II i injekcija', to: 'cyrillic' },
  output: v.object({ text: v.string() }),
  answer({ text, to, language }, { engine: { profile } }) {
    const options = { to, language: language ?? libraryLanguage(profile), words: profile.words };
    // Line by line, as the command does, since a word's neighbours decide whether it is a numeral.
    return { text: text.replace(/[^\r\n]+/g, (line) => transliterate(line, options)) };
  },
});
