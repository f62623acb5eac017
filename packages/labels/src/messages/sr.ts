// Serbian, model-translated.
import { named } from '../problem.ts';
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const sr: Messages = {
  line: (line) => `ред ${line} списка`,
  stock: {
    unknown: (name, sheets) => `Непознате налепнице „${name}“. Наведите величину у mm, као 50x30, или табак: ${sheets}.`,
    overflows: (grid, size, taken, page) => `Налепнице од ${size} mm, у распореду ${grid}, заузимају ${taken} mm, а страна је ${page} mm. Проверите мере.`,
    noRoom: (padding) => `Унутрашња маргина од ${padding} mm не оставља места на налепници. Смањите је.`,
  },
  summary: {
    none: 'Ниједан примерак не добија налепницу, па ништа није уписано.',
    labels: (count, size) => `Налепница од ${size.replaceAll('.', ',')} mm: ${count}`,
    sheets: (count) => `; табака: ${count}. Штампајте у стварној величини (100%)`,
    printer: (dpi) => `, за штампач од ${dpi} dpi`,
  },
  problems: {
    'label-too-long': ({ value, measure }) => `нема налепнице, јер „${value}“ не стаје ни словима од ${measure} pt. Употребите веће налепнице или смањите најмању величину слова.`,
    'label-missing-glyph': ({ value, character }) => `нема налепнице, јер фонт не може да одштампа ${named(character)} у „${value}“. Исправите сигнатуру или проверите кодирање датотеке.`,
    'label-unencodable': ({ value, character, symbology }) => `нема налепнице, јер ${symbology} не може да садржи ${named(character)} у „${value}“. Code 128 прима латинична слова без дијакритика, цифре и знаке, а Code 39 само велика слова, цифре, размаке и - . $ / + %.`,
    'label-barcode-too-wide': ({ value, measure, symbology }) => `нема налепнице, јер је за „${value}“ у коду ${symbology} потребна ширина од ${measure} mm. Употребите шире налепнице.`,
    'label-no-call-number': () => 'нема налепнице, јер примерак нема сигнатуру. Унесите је у потпоље d.',
    'label-no-inventory-number': () => 'нема налепнице, јер примерак нема инвентарни број. Унесите га у потпоље f.',
    'label-no-loan-number': () => 'нема налепнице, јер примерак нема број за позајмицу. Унесите га у потпоље 9.',
    'label-unknown-number': ({ value }) => `ниједан примерак нема број „${value}“. Проверите број и да ли је извоз потпун.`,
    'label-ambiguous-number': ({ value, others }) => `нема налепнице, јер „${value}“ одговара већем броју примерака (${others}). Наведите цео број или исправите записе.`,
    'label-empty-list': () => 'на списку нема бројева. Проверите да ли је то права датотека.',
    'label-barcode-only': () => 'примерак нема сигнатуру, па је на налепници само баркод.',
    'label-no-title': ({ character }) => `налепница је без наслова, јер фонт не може да одштампа ${named(character)}.`,
    'label-shared-barcode': ({ value, others }) => `и други примерак има баркод „${value}“ (${others}). Читач не може да их разликује.`,
    'label-repeated-number': ({ value, others }) => `штампа се само први инвентарни број, „${value}“, а не и ${others}. Унесите сваки примерак у посебно поље, са једним потпољем f.`,
    'label-unread-number': ({ value, others }) => `прочитан је „${value}“, а не ${others}, иако постоје примерци и са тим бројевима. Оставите један број у реду или праву колону насловите „Баркод“.`,
    'label-written-off': () => 'нема налепнице, јер је примерак отписан. Да бисте је одштампали, наведите његов број или употребите --written-off.',
    'label-not-received': () => 'нема налепнице, јер примерак још није примљен.',
    'label-not-selectable': () => 'нема налепнице, јер примерак нема број или датум инвентарисања по коме је задат распон.',
  },
};
