import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { chunkSize, records } from './arbitraries.ts';
import { inChunks, read, write } from './support.ts';

/** The fields as a conforming XML parser sees them. It throws on what is not well-formed. */
function readWithSaxes(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const found = [];
  let target = { value: '' };
  parser.on('opentag', ({ local, attributes }) => {
    const { tag, ind1, ind2, code } = attributes;
    if (local === 'record') found.push([]);
    if (local === 'datafield') {
      found
        .at(-1)
        .push({ tag: tag.value, indicator1: ind1.value, indicator2: ind2.value, subfields: [] });
    } else if (local === 'controlfield') {
      target = { tag: tag.value, value: '' };
      found.at(-1).push(target);
    } else if (local === 'subfield') {
      target = { code: code.value, value: '' };
      found.at(-1).at(-1).subfields.push(target);
    }
  });
  parser.on('closetag', () => {
    target = { value: '' };
  });
  for (const event of ['text', 'cdata']) {
    parser.on(event, (text) => {
      target.value += text;
    });
  }
  parser.write(xml).close();
  return found;
}

/** Other ways to spell XML. Each keeps it well-formed, though some change the values. */
const RESPELLINGS = [
  (xml) => xml.replace(/<(\/?)(?=[a-z])/g, '<$1m:').replace('xmlns=', 'xmlns:m='),
  (xml) => xml.replace(/(tag="...") (ind1="[^"]*" ind2="[^"]*")/g, '$2 $1'),
  (xml) => xml.replace(/ code="(\w)"/g, "\n\tcode = '$1' id='x>y'"),
  (xml) => xml.replaceAll('\n', '\r\n'),
  (xml) => xml.replace(/>\s+</g, '><'),
  (xml) => xml.replaceAll('&#13;', '\r').replaceAll('&#10;', '\n'),
  (xml) => xml.replaceAll('Č', '&#268;').replaceAll('📚', '&#x1F4DA;'),
  (xml) => xml.replace(/(?=<\/(?:m:)?subfield>)/, '<![CDATA[<a>&amp;]]]]><![CDATA[>\r\n]]>'),
  (xml) => xml.replace(/(?=<\/(?:m:)?(?:controlfield|record)>)/g, '<!-- </record> --><?pi <x> ?>'),
  (xml) => xml.replace(/(<[\w:]+ code="\w")><\/[\w:]+>/g, '$1/>'),
];

it('reads any well-formed spelling as saxes does', async () => {
  await fc.assert(
    fc.asyncProperty(
      records,
      fc.subarray(RESPELLINGS),
      chunkSize,
      async (written, respellings, size) => {
        const xml = respellings.reduce(
          (text, respell) => respell(text),
          String(await write(written, 'marcxml')),
        );
        const { fields, findings } = await read(inChunks(Buffer.from(xml), size));
        expect(findings.filter(({ rule }) => rule !== 'missing-subfield-code')).toEqual([]);
        expect(fields).toEqual(readWithSaxes(xml));
      },
    ),
  );
});
