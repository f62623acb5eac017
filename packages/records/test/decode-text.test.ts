import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { decodeText } from '../src/input/decode-text.ts';
import { decodeTextStream } from '../src/input/decode-text-stream.ts';
import { inChunks } from './support.ts';

const TEXT = 'номер;състояние\r\n019904906;Читалня\r\n';

async function decodeAll(source, options) {
  let text = '';
  for await (const piece of decodeTextStream(source, options)) text += piece;
  return text;
}

it.each([
  ['utf-8', false, []],
  ['utf-8', true, []],
  ['utf-16le', false, []],
  ['utf-16le', true, []],
  ['utf-16be', false, []],
  ['utf-16be', true, []],
  ['windows-1251', false, ['encoding-guessed']],
  ['cp866', false, ['encoding-guessed']],
])('reads %s (with a mark: %s), whole and streamed', async (encoding, addBOM, rules) => {
  const bytes = iconv.encode(TEXT, encoding, { addBOM });
  const findings = rules.map((rule) => ({ rule, severity: 'warning' }));
  expect(decodeText(bytes)).toMatchObject({ text: TEXT, encoding, findings });
  const streamed = [];
  expect(
    await decodeAll(inChunks(bytes, 1), { onFinding: (finding) => streamed.push(finding) }),
  ).toBe(TEXT);
  expect(streamed).toMatchObject(findings);
});

it('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8', findings: [] });
});

it('names what is not text', async () => {
  const pdf = Buffer.from('%PDF-1.7\n');
  expect(decodeText(pdf)).toMatchObject({
    text: undefined,
    findings: [{ rule: 'unsupported-file' }],
  });
  await expect(decodeAll(pdf)).rejects.toThrow(/PDF/);
});

it('answers a typed line without waiting for the next', async () => {
  async function* keyboard() {
    yield Buffer.from('Čaša\n');
    await new Promise(() => {});
  }
  expect((await decodeTextStream(keyboard())[Symbol.asyncIterator]().next()).value).toBe('Čaša\n');
});
