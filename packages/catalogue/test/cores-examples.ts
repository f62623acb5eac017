import { record } from './record.ts';

export const VESTNIK = record(
  '000 ## $x 10339',
  '011 ## $e 0570-8966',
  '200 ## $a Arheološki vestnik',
  '702 01 $a Korošec $b Josip $4 340 $8 1-008 $0 1950-1958',
  '702 01 $a Kastelic $b Jože $4 340 $7 02596 $0 1959-1966',
  '702 01 $a Kastelic $b Jože $4 341 $7 02596 $0 1973-1983',
  '702 01 $a Gabrovec $b Stane $4 340 $7 00284 $8 4-048 $0 1960-1966 $0 1968',
  '702 01 $a Dolenc Vičič $b Andreja $4 349 $7 04622 $8 1-008 $0 2006-',
);

export const AB = record(
  '000 ## $x 73571',
  '011 ## $e 0352-1982',
  '200 ## $a AB',
  '702 01 $a Koželj $b Janez $0 1998- $4 730 $4 341 $7 09810',
  '702 01 $a Lobnik $b Uroš $0 1999 $4 342 $7 21512 $9 Gost. urednik za št. 143/144, julij 1999',
);

export const MINISTRY = record('712 01 $a Slovenija $b Ministrstvo za kulturo $4 400 $0 1994-');

export const SERIALS = [
  record(
    '000 ## $x 6431490',
    '001 ## $a c $b a $c s $d 0',
    '011 ## $e 0570-8966',
    '100 ## $b a $c 1950 $d 9999 $h slv $l ba',
    '200 1# $a Arheološki vestnik',
    '210 ## $a Ljubljana $c Slovenska akademija znanosti in umetnosti $d 1950-',
  ),
  record(
    '000 ## $x 6878208',
    '001 ## $a c $b a $c s $d 0',
    '011 ## $e 0352-1982',
    '100 ## $b a $c 1972 $d 9999 $h slv $l ba',
    '200 1# $a AB $i Arhitektov bilten $f Društvo arhitektov',
    '210 ## $a Ljubljana $c Društvo arhitektov $d 1972-',
  ),
];
