import { readFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { profileSchema } from '../packages/profile/src/schema.ts';
import { codeTable, fieldTable } from './field-reference.ts';
import { serbianLatinFiles } from './serbian-latin.ts';
import { eventTable, stateDiagram } from './state-diagram.ts';

/** A page with what stands between `<!-- name -->` and `<!-- /name -->` made anew. */
function page(file: string, sections: Readonly<Record<string, string>>): [string, string] {
  const text = Object.entries(sections).reduce(
    (before, [name, content]) => {
      const between = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*(?=<!-- /${name} -->)`);
      if (!between.test(before)) throw new Error(`${file} has lost its marks for "${name}".`);
      return before.replace(between, () => `${content}\n`);
    },
    readFileSync(file, 'utf8'),
  );
  return [file, text];
}

/** What derives from the code, by file. */
export function generatedFiles(): Map<string, string> {
  // Checks that JSON Schema cannot state, such as rule names, are left to readProfile.
  const schema = {
    title: 'Signatura library profile',
    ...toJsonSchema(profileSchema, { errorMode: 'ignore' }),
  };
  return new Map([
    page('docs/field-reference.md', { fields: fieldTable(), codes: codeTable() }),
    page('docs/lifecycle.md', { diagram: stateDiagram(), events: eventTable() }),
    ...serbianLatinFiles(),
    ['profile.schema.json', `${JSON.stringify(schema, null, 2)}\n`],
  ]);
}
