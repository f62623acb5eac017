import { type ChangeStep, openCollection } from '@signatura/collection';
import { checkCopy, decideLoan, possibleEvents } from '@signatura/holdings';
import { EVENT_TYPES, FUNCTIONS, placeInWords } from '@signatura/holdings/internal';
import { createRecord, type Finding, type Locale } from '@signatura/records';
import { GarbleCheck } from '@signatura/shelfmark/internal';
import * as v from 'valibot';
import { route } from '../route.ts';
import { copyFacts, postedCopy, readCopy, state, writeCopy } from '../schemas/copy.ts';
import { event } from '../schemas/event.ts';
import { described, findings, issueName, language, listOf, omissible } from '../schemas/values.ts';

const eventType = v.picklist(EVENT_TYPES);

export const check = route({
  name: 'checkCopy',
  method: 'POST',
  path: '/v1/checks',
  summary: 'Check a copy, and say whether it may be lent',
  input: v.strictObject({
    copy: postedCopy,
    functions: omissible(
      "The functions whose needs count. The default is the profile's.",
      listOf(v.picklist(FUNCTIONS), FUNCTIONS.length),
    ),
    strict: omissible('Asks for all that the manual marks mandatory.', v.boolean()),
    issue: omissible('One issue of a serial, such as 3, for which to decide the loan.', issueName),
    language,
  }),
  example: { copy: '996 #7 $d lČ\\f2\\n101 $9 500004', functions: ['circulation'] },
  output: v.object({
    ...copyFacts,
    findings,
    possibleEvents: described('The events that it would accept as it is.', v.array(eventType)),
  }),
  async answer(body, { engine }) {
    const { profile } = engine;
    const { functions = profile.functions, strict = profile.strict } = body;
    const { copy, warnings } = await readCopy(body.copy, ['copy'], profile.locale);
    const place = { record: '', tag: copy.tag, inventoryNumber: copy.inventoryNumber };
    const garbled = new GarbleCheck(engine.optionsIn(body.language)).of(copy, place);
    return {
      ...engine.factsOf(copy, undefined, body.language),
      loan: decideLoan(copy, { ...profile, issue: body.issue }),
      findings: [
        ...warnings,
        ...checkCopy(copy, { ...profile, functions, strict }),
        ...(garbled ? [garbled] : []),
      ],
      possibleEvents: possibleEvents(copy, profile),
    };
  },
});

const texts = v.array(v.string());

/** The record around a posted copy is ours, so a finding does not name it. */
function withoutRecord(finding: Finding, locale: Locale = 'en'): Finding {
  const name = placeInWords({ record: finding.record, tag: '' }, locale);
  const rest = finding.message.replace(new RegExp(`^${name}[,:] `, 'iu'), '');
  return { ...finding, record: '', message: rest.charAt(0).toUpperCase() + rest.slice(1) };
}

export const events = route({
  name: 'tryEvent',
  method: 'POST',
  path: '/v1/events',
  summary: 'Try an event on a copy, and get the copy as it would be',
  input: v.strictObject({ copy: postedCopy, event }),
  example: {
    copy: '996 #7 $d lČ\\f2\\n101 $q 2',
    event: { type: 'release', date: '20260331', values: { f: '0000004' } },
  },
  output: v.object({
    accepted: v.boolean(),
    findings: described('Errors say why it is refused. Warnings refuse nothing.', findings),
    copy: described('In the form that was sent. After a refusal, it is as it was.', postedCopy),
    state,
    changes: v.array(v.object({ path: v.string(), before: texts, after: texts })),
  }),
  async answer(body, { engine: { profile } }) {
    const { copy: before, warnings } = await readCopy(body.copy, ['copy'], profile.locale);
    const collection = await openCollection([createRecord([before.field])], profile);
    const place = { record: 0, copy: 0 };
    const step = { ...body.event, copy: place } as ChangeStep;
    const { accepted, findings, effects } = collection.apply([step]);
    const after = collection.get(place);
    const changes = accepted ? effects.flatMap(({ subfields }) => subfields) : [];
    return {
      accepted,
      findings: [
        ...warnings,
        ...findings.map(({ step: _, ...finding }) => withoutRecord(finding, profile.locale)),
      ],
      copy: changes.length > 0 ? await writeCopy(after.copy, body.copy) : body.copy,
      state: after.state,
      changes,
    };
  },
});
