import { describe, expect, test } from 'vitest';
import type { LibraryFunction } from '../src/index.ts';
import { brief, SERIAL } from './findings.ts';

// Typed from the manual's page. For 998(H) M, S; 998(L) M, S; 996; 997: "-" not there, "1" there
// once, "R" repeatable. Then a valid value, and who misses the row: O online catalogue,
// C circulation, S serials register, I inventory book, W whoever has its subfield, T a strict check,
// E the inventory book in a strict check. A small letter is a warning. A pair a/b is monographs/serials.
const PAGE = String.raw`
a    -1-1--  20200101  /O
b    1111--  70000     O
c    1111--  2         O
c    ----11  1         T/
d    --11--  CO_II_1
d    ----11  lČ        C/CS
d\l  ----11  Č         C
d\f  ----11  2
d\n  ----11  10        C
d\s  ----11  2006
d\x  ----11  3
d\d  ----11  a
d\i  ----11  dl
d\u  ----11  821
d\a  ----11  RACIN
d\5  ----11  Poetski
e    -1-1--  o         /o
e    ----11  EČ\D20200101
e\E  ----11  Č         W
e\D  ----11  20200101  W
f    ----11  001       CI
g    -R-R11  c9
g\t  ---111  a
g\o  ---111  ta
g\c  -1-111  9
g\p  ---1-1  4
g\r  ---111  8
h    ----1R  Title
i    ----1-  2_vols
j    -----1  Vol.1     /s
k    -R-R--  2006      /O
k    -----1  2006      /S
l    -----1  Ser.1     /s
m    -111--  1
m    ----11  no.\1-12  T/CS
n    -R-RRR  a\b
o    ----11  20200101  I
p    ----11  4
q    ----11  2
r    ----RR  Act_5
s    ----11  b
t    ----11  20200101
u    ----11  staff
v    -1-1--  a         /O
v    ----11  a         I
w    ----11  a
x    ----11  b1
x\b  ----11  1
x\e  ----11  20200101
x\X  ----11  late
y    ----11  g1\h20200101  E
y\g  ----11  1         E
y\h  ----11  20200101  E
z    ----RR  j1
z\j  ----11  1
z\k  ----11  20200101
z\Z  ----11  again
0    ----RR  S1
0\S  ----11  1
0\G  ----11  20200101
0\C  ----11  12,50
1    ----RR  m1\q20200101  I
1\m  ----11  1         I
1\q  ----11  20200101  I
2    -1-1--  Shop      /O
2    ----11  Shop      I
3    -1-1--  12,50     /O
3    ----RR  12,50     I
4    -R-R--  Fmk\P40
4    ----RR  mk
4\F  -1-1--  mk        W
4\P  -1-1--  40        W
5    ----1-  a
6    --RRRR  01
7    ----RR  11
7\1  ----11  1
7\2  ----11  20200101
8    ----11  3NUK
8\3  ----11  NUK
8\4  ----11  20200101
9    ----1R  L1        c`;

const ROWS = PAGE.trim()
  .split('\n')
  .map((row) => {
    const [path = '', columns = '', value = '', missedBy = ''] = row.split(/ +/);
    return { path, columns, value: value.replaceAll('_', ' '), missedBy };
  });
type Row = (typeof ROWS)[number];

const COLUMNS = [
  { name: '998(H) M', head: '998 #7', serial: false, level: 'shared' },
  { name: '998(H) S', head: '998 #7', serial: true, level: 'shared' },
  { name: '998(L) M', head: '998 #7', serial: false, level: 'local' },
  { name: '998(L) S', head: '998 #7', serial: true, level: 'local' },
  { name: '996', head: '996 #7', serial: false, level: 'local' },
  { name: '997', head: '997 07', serial: true, level: 'local' },
] as const;

const ALL: LibraryFunction[] = [
  'online-catalogue',
  'circulation',
  'serials-register',
  'inventory-book',
];
const RULES: Record<string, string> = {
  E: 'required-for-inventory-book',
  O: 'required-for-online-catalogue',
  C: 'required-for-circulation',
  S: 'required-for-serials-register',
  I: 'required-for-inventory-book',
  W: 'incomplete-subfield',
  T: 'required-by-table',
};

describe.each(COLUMNS.map((column, at) => ({ ...column, at })))(
  '$name',
  ({ head, serial, level, at }) => {
    const tag = head.slice(0, 3);
    const own = ROWS.filter(({ columns }) => columns[at] !== '-');
    const isElement = ({ path }: Row) => path.length > 1;

    /** Every row of the column, with this one given so many times. */
    function check(row: Row, times: number, strict = false) {
      const rows = own.includes(row) ? own : [...own, row];
      const repeated = (other: Row) => Array<Row>(other === row ? times : 1).fill(other);
      const subfields = rows
        .filter((other) => !isElement(other))
        .flatMap(repeated)
        .map(({ path, value }) => {
          const elements = rows
            .filter((other) => isElement(other) && other.path[0] === path)
            .flatMap(repeated);
          return ` $${path} ${elements.map((element) => element.path[2] + element.value).join('\\') || value}`;
        });
      const lines = [
        head + subfields.join(''),
        ...(serial ? [SERIAL] : []),
        ...(tag === '998' ? [] : ['998 #7 $a 20200101 $b 1 $c 1 $e o $k 2006 $v a $2 x $3 1']),
      ];
      return brief(lines, { functions: ALL, level, strict }).filter((found) =>
        found.includes(` ${tag}`),
      );
    }

    test.each(own)('has $path', (row) => {
      expect(check(row, 1, true)).toEqual([]);
      const kind = isElement(row) ? 'element' : 'subfield';
      expect(check(row, 2)).toEqual(
        row.columns[at] === 'R' ? [] : [`error repeated-${kind} ${tag}${row.path}`],
      );
    });

    test.each(own)('without $path', (row) => {
      const pair = row.missedBy.split('/');
      let letters = [...((serial ? pair.at(-1) : pair[0]) ?? '')];
      if (tag === '998' && row.path === 'g\\c' && level === 'local') letters = ['W'];
      const found = check(row, 0, letters.includes('T') || letters.includes('E')).filter((item) =>
        item.endsWith(` ${tag}${row.path}`),
      );
      expect(found).toEqual(
        letters.map(
          (letter) =>
            `${letter === letter.toUpperCase() ? 'error' : 'warning'} ${RULES[letter.toUpperCase()]} ${tag}${row.path}`,
        ),
      );
    });

    const foreign = ROWS.filter(
      (row) =>
        !own.some(({ path }) => path === row.path) &&
        (!isElement(row) || own.some(({ path }) => path.startsWith(`${row.path[0]}\\`))),
    );
    test.each(foreign)('does not have $path', (row) => {
      expect(check(row, 1)).toEqual([
        `error unknown-${isElement(row) ? 'element' : 'subfield'} ${tag}${row.path}`,
      ]);
    });
  },
);
