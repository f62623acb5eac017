import { readdirSync } from 'node:fs';

/** The code in which a slip gives a wrong result and no error, by folder of `packages/`. */
export const AREAS: Readonly<Record<string, readonly string[]>> = {
  rendering: ['shelfmark/src/render'],
  order: ['shelfmark/src/order'],
  rules: ['holdings/src/rules'],
  lifecycle: ['holdings/src/lifecycle'],
  totals: ['holdings/src/money', 'inventory/src/money'],
};

export function filesOf(area: string): string[] {
  return (AREAS[area] ?? []).flatMap((folder) =>
    readdirSync(`packages/${folder}`)
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${folder}/${file}`),
  );
}
