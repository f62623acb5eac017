// Serbian, model-translated.
import { pathInWords } from '@signatura/records/internal';
import { grouped } from '../printing/lines.ts';
import type { Messages } from './en.ts';

const count = (value: number): string => grouped(value, '.');

/** A count with its noun, in the form for 1, for 2 to 4, or for 5. */
function counted(value: number, one: string, few: string, many: string): string {
  const last = value % 100 >= 11 && value % 100 <= 14 ? 0 : value % 10;
  if (last === 1) return `${count(value)} ${one}`;
  return `${count(value)} ${last >= 2 && last <= 4 ? few : many}`;
}

const copies = (value: number): string => counted(value, 'примерак', 'примерка', 'примерака');
const records = (value: number): string => counted(value, 'запис', 'записа', 'записа');

// biome-ignore format: a message a line
export const sr: Messages = {
  error: 'грешка',
  warning: 'упозорење',
  count,
  copies,
  records,
  record: 'запис',
  noCallNumber: '(без сигнатуре)',
  noHoldings: (read, tags) => `Нема података о фонду: у прочитаним записима (${count(read)}) нема поља ${tags}. Извезите записе са локалним подацима о фонду.`,
  matchesNothing: (flag, known) => `упозорење: ${flag} не одговара ниједном примерку. У датотеци постоје: ${known}`,
  emptyRange: 'У овом распону нема примерака. Почните --from и --to подлокацијом и додајте --digits running-number ако број без формата није УДК.',
  andMore: (more, path) => `… и још ${count(more)}${path && ` у ${pathInWords(path)}`}`,
  totals: (errors, warnings) => `${counted(errors, 'грешка', 'грешке', 'грешака')}, ${counted(warnings, 'упозорење', 'упозорења', 'упозорења')}`,
  askForFunction: 'Додајте --for ФУНКЦИЈА да видите шта још недостаје за ту функцију.',
  nothingToDescribe: 'Нема кодираних података формата COMARC ни података о фонду.',
  applied: (events) => `Примењено догађаја: ${count(events)}.`,
  wouldApply: (events) => `Пробно извршавање. Догађаја који се могу применити: ${count(events)}. Ништа није уписано.`,
  nothingWritten: 'Ништа није уписано. Исправите ове грешке и покушајте поново.',
  moreWarnings: (more, rule) => `Остала упозорења врсте ${rule} (${count(more)}) нису приказана.`,
  event: (_, name) => name,
  staleSummaries: (records) => `Измењених записа са застарелим пољем 998: ${count(records)}. Освежите га командом „signatura summarize“.`,
  summarized: (changed, all) => `Записа са направљеним или освеженим пољем 998: ${count(changed)} од ${count(all)}.`,
  wouldSummarize: (changed, all) => `Пробно извршавање. Записа у којима би се 998 променило: ${count(changed)} од ${count(all)}. Ништа није уписано.`,
  apply: {
    none: '(нема)',
    openYear: 'отварање следеће године',
    sharePrice: 'подела цене',
    chooseEvent: 'Задајте један догађај са --event или датотеку догађаја са --events.',
    chooseCopies: 'Наведите на које се примерке догађај односи: --list, --number, --location, --from и --to, --lacking или --all.',
    emptyFlag: (flag) => `${flag} нема вредност. Задајте је или изоставите опцију.`,
    nothingToSet: 'За измену су потребне вредности. Сваку задајте са --set, на пример --set o=2024-03-31.',
    unchanged: (copies) => `Примерака који већ имају те вредности: ${count(copies)}.`,
  },
  noEvents: (file) => `${file}: нема догађаја.`,
  serving: {
    started: (link) => `Руте су описане на ${link}. За заустављање притисните Ctrl+C.`,
    loaded: (file, copies) => `Учитана је датотека ${file}: ${copies}.`,
    damaged: (file, cause) => `Датотека ${file} не може да се користи, јер се један њен део не може прочитати. ${cause}`,
    keptOld: (reason) => `${reason} Сервис наставља са претходно учитаном верзијом.`,
  },
  importing: {
    columns: (sheet, row) => `Колоне${sheet && ` листа „${sheet}“`}${row ? `, по називима у реду ${row}` : ''}:`,
    notImported: 'не увози се',
    assigned: 'Додељено примерцима:',
    done: (added, there, refused) => `Додато примерака: ${added}.${there ? ` Већ постоји: ${there}.` : ''}${refused ? ` Изостављено редова: ${refused}.` : ''}`,
    dryRun: 'Пробно извршавање: ништа није уписано.',
    rowsRefused: (count) => `Ништа није уписано. Редова који се не могу узети: ${count}. Исправите их, или их изоставите са --skip-bad-rows.`,
    setShared: 'Новом примерку требају подаци за књигу инвентара. Дајте оно што је заједничко испоруци, на пример: --set v=purchase --set supplier=… --set invoices=41/31.03.2026',
    wouldReplace: (file) => `${file} већ постоји и испорука би га заменила. Да додате у њега, дајте --into ${file}. Да почнете изнова, прво га уклоните.`,
    unknownHeadings: 'Називи колона нису познати: наведите их са "signatura import".',
  },
  files: {
    standardInput: 'стандардни улаз',
    standardOutput: 'стандардни излаз',
    typeInput: 'Чита се стандардни улаз. Завршите са Ctrl+D или наведите датотеку.',
    inputTwice: 'Само један од улаза може бити стандардни улаз.',
    noRecords: (file) => `${file}: нема записа.`,
    unknownProfile: (name, builtIn) => `Профил „${name}“ није ни датотека ни уграђени профил (${builtIn}).`,
    read: (file, cause) => `Читање није успело (${file}): ${cause}.`,
    write: (file, cause) => `Уписивање није успело (${file}): ${cause}.`,
    causes: {
      ENOENT: 'нема такве датотеке или фасцикле',
      ENOTDIR: 'део путање није фасцикла',
      ELOOP: 'симболичке везе воде у круг',
      ENAMETOOLONG: 'име је предугачко',
      EISDIR: 'то је фасцикла',
      EACCES: 'приступ је одбијен',
      EPERM: 'приступ је одбијен или је датотека отворена у другом програму',
      EBUSY: 'датотека је отворена у другом програму',
      EROFS: 'диск је само за читање',
      ENOSPC: 'диск је пун',
      EDQUOT: 'квота на диску је потрошена',
      EFBIG: 'датотека би била већа него што систем дозвољава',
    },
  },
  replacing: {
    notAllowed: (file) => `${file} је улазна датотека, а резултат би је заменио. Наведите другу датотеку уз -o.`,
    afterErrors: (file) => `${file} остаје без измена: после ових грешака заменом би се изгубили записи.`,
    changed: (file) => `Други програм је током рада изменио датотеку ${file}, па она није замењена. Покрените наредбу поново.`,
    noRename: (file, code) => `${file} остаје без измена: у тој фасцикли нова датотека не може да заузме њено место (${code}), а упис у постојећу могао би да остане недовршен. Наведите другу датотеку уз -o.`,
    lostLinks: (file) => `упозорење: датотека ${file} је имала чврсте везе. Оне задржавају стари садржај.`,
    lostOwner: (file) => `упозорење: власник или група датотеке ${file} нису могли да се задрже.`,
    inDoubt: (file, doubt) => `${file} остаје без измена: ${doubt} или наведите другу датотеку уз -o.`,
    doubts: {
      'encoding-contradicted': (file, flag) => `бајтови датотеке ${file} не слажу се са ${flag}. Исправите или изоставите ту опцију`,
      'encoding-mixed': (file) => `${file} меша два кодирања. Претворите њене делове један по један`,
      'invalid-bytes': (file, flag) => `неки бајтови датотеке ${file} нису могли да се декодирају. Исправите их, наведите право кодирање уз ${flag}`,
      'marc-8': (file, flag) => `${file} је можда у кодирању MARC-8. Наведите кодирање уз ${flag}`,
      'double-encoded': (file) => `${file} садржи двоструко кодиран текст. Поновите извоз`,
      'encoding-guessed': (file, flag) => `кодирање датотеке ${file} је претпостављено. Потврдите га уз ${flag}`,
    },
  },
};
