import type { Span } from '../source/tape.ts';

/** A value in JSON that is known to be valid. */
export interface JsonNode extends Span {
  /** Its name in its object, and where that name begins. */
  readonly key: string | undefined;
  readonly keyStart: number;
  readonly children: JsonNode[];
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|[[\]{}]|[^\s,[\]{}"]+/g;

export function outline(json: string): JsonNode {
  const top: JsonNode = { key: undefined, keyStart: 0, start: 0, end: 0, children: [] };
  const open = [top];
  let name: { key: string; keyStart: number } | undefined;
  for (const { 0: token, 1: colon, index: start } of json.matchAll(TOKEN)) {
    if (colon) name = { key: JSON.parse(token.slice(0, -colon.length)), keyStart: start };
    else if (token === '}' || token === ']') (open.pop() ?? top).end = start + 1;
    else {
      const end = start + token.length;
      const node = { key: undefined, keyStart: start, ...name, start, end, children: [] };
      open.at(-1)?.children.push(node);
      if (token === '{' || token === '[') open.push(node);
      name = undefined;
    }
  }
  return top.children[0] ?? top;
}

export function member(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return node?.children.findLast((child) => child.key === key);
}

/** A key that one object has twice. `JSON.parse` drops the first without a word. */
export function findRepeatedKey(json: string): string | undefined {
  const nodes = [outline(json)];
  for (const { children } of nodes) {
    const keys = new Set<string | undefined>();
    for (const child of children) {
      if (child.key !== undefined && keys.has(child.key)) return child.key;
      keys.add(child.key);
      nodes.push(child);
    }
  }
  return undefined;
}
