import { describe, expect, it } from 'vitest';
import { field, inChunks, read } from './support.ts';

const title = (text) =>
  `<datafield tag="200" ind1="0" ind2=" "><subfield code="a">${text}</subfield></datafield>`;
const record = (text) => `<record>${title(text)}</record>`;
const titled = (...texts) => texts.map((text) => [field('200', '0 ', `a${text}`)]);
const prefixed = (xml) => xml.replace(/<(\/?)/g, '<$1marc:');
const TWO = record('A') + record('Č');
const SLIM = 'http://www.loc.gov/MARC21/slim';

describe('the same records come from', () => {
  const sru = (data) =>
    `<zs:record><zs:recordSchema>marcxml</zs:recordSchema><zs:recordData>${data}</zs:recordData></zs:record>`;
  const oai = (data) =>
    `<record><header><identifier>oai:1</identifier></header><metadata>${data}</metadata></record>`;
  const escaped = (xml) => xml.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const deleted = '<record><header status="deleted"/></record>';
  it.each([
    ['no namespace', `<collection>${TWO}</collection>`],
    ['a prefix', `<marc:collection xmlns:marc="${SLIM}">${prefixed(TWO)}</marc:collection>`],
    ['no root', TWO],
    [
      'two files joined',
      `<?xml version="1.0"?>${record('A')}\n\ufeff<?xml version="1.0"?>${record('Č')}`,
    ],
    [
      'blank lines before the declaration',
      `\n\n<?xml version="1.0"?><collection>${TWO}</collection>`,
    ],
    [
      'comments',
      `<!-- ${record('old')} --><collection>${record('A<!-- x -->')}<!-- - -->${record('Č')}</collection>`,
    ],
    [
      'CDATA and references',
      `<collection>${record('<![CDATA[A]]>')}${record('&#x10C;')}</collection>`,
    ],
    [
      'single quotes and spaces',
      TWO.replaceAll('"', "'").replaceAll('=', ' = ').replaceAll('>', '\n>'),
    ],
    ['an absent indicator', TWO.replaceAll(' ind2=" "', '')],
    [
      'a DTD',
      `<!DOCTYPE collection [<!ENTITY e "<record>]>"> <!-- it's -->]><collection>${TWO}</collection>`,
    ],
    [
      'SRU',
      `<zs:response><zs:records>${sru(record('A'))}${sru(record('Č'))}</zs:records></zs:response>`,
    ],
    [
      'SRU, packed as strings',
      `<zs:records>${sru(escaped(record('A')))}${sru(escaped(record('Č')))}</zs:records>`,
    ],
    [
      'OAI, with a deleted record',
      `<OAI-PMH><ListRecords>${oai(record('A'))}${deleted}${oai(prefixed(record('Č')))}</ListRecords></OAI-PMH>`,
    ],
  ])('%s', async (_, xml) => {
    for (const size of [1, 65_536]) {
      const result = await read(inChunks(Buffer.from(xml), size));
      expect(result).toMatchObject({ fields: titled('A', 'Č'), findings: [], format: 'marcxml' });
      expect(result.records.map(({ position }) => position)).toEqual([1, 2]);
    }
  });
});

it.each([
  ['whole', '<leader>00000nam  2200000   450 </leader>', '00000nam  2200000   450 ', []],
  ['trimmed', '<leader>00000nam  2200000   450</leader>', '00000nam  2200000   450 ', []],
  ['short', '<leader>00000nam</leader>', '00000nam                ', ['warning leader-length']],
  ['empty', '<leader/>', undefined, []],
  ['missing', '', undefined, []],
])('a leader that is %s', async (_, element, leader, rules) => {
  const result = await read(`<record>${element}${title('A')}</record>`);
  expect(result.records[0].leader).toBe(leader);
  expect(result.rules).toEqual(rules);
});

it.each([
  ['a bare ampersand', 'Fruttero & Lucentini', 'Fruttero & Lucentini', 'warning bare-ampersand'],
  ['markup in a value', 'The <i>Iliad</i>', 'The Iliad', 'warning unknown-markup'],
])('%s is mended', async (_, stored, text, rule) => {
  expect(await read(record(stored))).toMatchObject({ fields: titled(text), rules: [rule] });
});

describe('a broken record costs only itself', () => {
  it.each([
    ['an entity of the DTD', record('&e;'), 'unknown-entity'],
    ['a reference to no character', record('&#xD800;'), 'unknown-entity'],
    ['a bare <', record('a < b'), 'broken-record'],
    ['a missing end tag', record('B').replace('</subfield>', ''), 'broken-record'],
    ['no </record>', record('B').replace('</record>', ''), 'broken-record'],
    ['a missing quotation mark', record('B').replace('"200"', '"200'), 'broken-record'],
    ['no tag', record('B').replace('tag="200"', ''), 'invalid-field'],
    ['no code', record('B').replace('code="a"', ''), 'invalid-field'],
    ['no fields', '<record/>', 'empty-record'],
    ['too much text', record('x'.repeat(16_100_000)), 'record-too-long'],
  ])('%s', async (_, middle, rule) => {
    const xml = `<!DOCTYPE c [<!ENTITY e "expanded">]><collection>\n${record('A')}\n${middle}${record('C')}</collection>`;
    const { fields, findings, records } = await read(xml);
    expect(fields).toEqual(titled('A', 'C'));
    expect(records[1].position).toBe(3);
    expect(findings).toMatchObject([{ record: '2', rule, severity: 'error' }]);
    expect(findings[0].message).toContain('(line 3)');
  });
});

it.each([
  ['inside a record', record('B').slice(0, -25), 'error truncated-record'],
  ['after a start tag', '<record>', 'error truncated-record'],
  ['between records', '', 'error truncated-file'],
  ['inside a comment', `<!-- ${record('B')}`, 'error unclosed-markup'],
  ['in endless nesting', '<a>'.repeat(100), 'error too-deep'],
])('a file that ends %s keeps the records before', async (_, end, rule) => {
  expect(await read(`<collection>${record('A')}${end}`)).toMatchObject({
    fields: titled('A'),
    rules: [rule],
  });
});

it.each([
  ['before the fields', `<local>keep me</local>${title('A')}`, '<local>'],
  ['after them', `${title('A')}<local>keep me</local>`, '<local>'],
  ['as bare text', `keep me${title('A')}`, '"keep me"'],
])('what a record holds %s is not dropped in silence', async (_, content, named) => {
  const { fields, findings } = await read(
    `<collection><record id="78">${content}</record></collection>`,
  );
  expect(fields).toEqual(titled('A'));
  expect(findings).toMatchObject([
    { rule: 'unknown-markup', message: expect.stringContaining(named) },
  ]);
});

describe('a place that holds no record is counted, with an error', () => {
  const DIAGNOSTIC =
    '<diag:diagnostic><diag:uri>info:srw/diagnostic/1/64</diag:uri><diag:message>Record temporarily unavailable</diag:message></diag:diagnostic>';
  const sru = (data) => `<record><recordData>${data}</recordData></record>`;
  const oai = (data) => `<record><header/><metadata>${data}</metadata></record>`;
  it.each([
    ['an SRU diagnostic', sru, DIAGNOSTIC, 'Record temporarily unavailable'],
    ['a packed one', sru, DIAGNOSTIC.replaceAll('<', '&lt;'), 'Record temporarily unavailable'],
    ['Dublin Core in OAI', oai, '<dc><title>B</title></dc>', '<dc>'],
    ['unknown elements alone', (data) => data, '<record><feld>B</feld></record>', '<feld>'],
  ])('%s', async (_, wrap, data, named) => {
    const xml = `<collection>${[record('A'), data, record('C')].map(wrap).join('')}</collection>`;
    const { records, findings } = await read(xml);
    expect(records.map(({ position }) => position)).toEqual([1, 3]);
    expect(findings).toMatchObject([
      {
        record: '2',
        rule: 'missing-record',
        severity: 'error',
        message: expect.stringContaining(named),
      },
    ]);
  });
});
