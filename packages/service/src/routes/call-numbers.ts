import { parseCallNumber, searchKey } from '@signatura/shelfmark';
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { listRoute } from '../route.ts';
import {
  described,
  elementName,
  elements,
  findings,
  language,
  omissible,
  sortKey,
  storedText,
  textUpTo,
} from '../schemas/values.ts';

const INDICATORS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8];

export const callNumberRequest = v.strictObject({
  callNumber: described(
    'The text of subfield d, or its elements.',
    v.union([storedText(LIMITS.callNumber), elements]),
  ),
  indicator: omissible(
    'Indicator 2 of the field. Without one, the text is shown as stored.',
    v.union([v.picklist(INDICATORS), v.picklist([...INDICATORS.map(String), ' '])]),
  ),
  language,
});

const part = v.object({
  element: v.picklist([...elementName.options, 'text']),
  text: v.string(),
  script: v.optional(v.picklist(['latin', 'cyrillic'])),
  separator: described('What stands before the text.', v.string()),
});

export const renderedCallNumber = v.object({
  display: v.string(),
  sortKey,
  parts: described('The display in pieces, for styling.', v.array(part)),
  findings: described('What is wrong with the stored text.', findings),
});

export const render = listRoute({
  name: 'renderCallNumbers',
  path: '/v1/call-numbers',
  summary: 'Show stored call numbers, and give their sort keys',
  input: callNumberRequest,
  example: { callNumber: 'lČ\\idl\\f2\\n129340', indicator: 7 },
  output: renderedCallNumber,
  answer({ callNumber, indicator = ' ', language }, { engine }) {
    const { display, parts, findings } = engine.render(callNumber, String(indicator), language);
    return { display, sortKey: engine.keyOf(callNumber, String(indicator)), parts, findings };
  },
});

export const displayRequest = v.strictObject({
  display: described(
    'A call number as it is shown, in either script.',
    textUpTo(LIMITS.callNumber),
  ),
  digits: omissible(
    'What bare digits are. The default is a running number after a format, and UDC elsewhere.',
    v.picklist(['udc', 'running-number']),
  ),
});

export const parsedCallNumber = v.object({
  callNumber: described('The elements, in the script typed.', elements),
  duplicateMarks: described(
    'One for each copy that has a mark: a-c gives three.',
    v.array(v.string()),
  ),
  ambiguities: described(
    'Empty when the text has only one reading.',
    v.array(v.object({ text: v.string(), readAs: elementName, couldBe: elementName })),
  ),
  sortKey,
  searchKey: described('The display without its script, case and punctuation.', v.string()),
});

export const parse = listRoute({
  name: 'parseCallNumbers',
  path: '/v1/call-numbers/parse',
  summary: 'Read displays back into their elements',
  input: displayRequest,
  example: { display: 'Ч дл II 129340 а-ц' },
  output: parsedCallNumber,
  answer({ display, digits }, { engine }) {
    const { profile } = engine;
    const { callNumber, copies, ambiguities } = parseCallNumber(display, { ...profile, digits });
    return {
      callNumber,
      duplicateMarks: copies.flatMap(({ duplicate }) => duplicate ?? []),
      ambiguities,
      sortKey: engine.keyOf(callNumber, ' '),
      searchKey: searchKey(display, profile),
    };
  },
});
