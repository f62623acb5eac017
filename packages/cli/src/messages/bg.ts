import { pathInWords } from '@signatura/records/internal';
import { grouped } from '../printing/lines.ts';
import type { Messages } from './en.ts';

const spaced = (count: number): string => grouped(count, ' ');

// biome-ignore format: a message a line
export const bg: Messages = {
  error: 'грешка',
  warning: 'предупреждение',
  count: spaced,
  copies: (count) => `${spaced(count)} ${count === 1 ? 'екземпляр' : 'екземпляра'}`,
  records: (count) => `${spaced(count)} ${count === 1 ? 'запис' : 'записа'}`,
  record: 'запис',
  noCallNumber: '(без сигнатура)',
  noHoldings: (records, tags) => `Няма данни за фонда: в прочетените записи (${spaced(records)}) няма поле ${tags}. Експортирайте записите с локалните данни за фонда.`,
  matchesNothing: (flag, known) => `предупреждение: ${flag} не отговаря на нито един екземпляр. Във файла има: ${known}`,
  emptyRange: 'В този обхват няма екземпляри. Започнете --from и --to с местоположението и добавете --digits running-number, ако число без формат не е УДК.',
  andMore: (count, path) => `… и още ${spaced(count)}${path && ` в ${pathInWords(path)}`}`,
  totals: (errors, warnings) => `грешки: ${spaced(errors)}, предупреждения: ${spaced(warnings)}`,
  askForFunction: 'Добавете --for ФУНКЦИЯ, за да видите какво още липсва за нея.',
  nothingToDescribe: 'Няма кодирани данни по COMARC и данни за фонда.',
  applied: (events) => `Приложени събития: ${spaced(events)}.`,
  wouldApply: (events) => `Пробно изпълнение. Приложими събития: ${spaced(events)}. Нищо не е записано.`,
  nothingWritten: 'Нищо не е записано. Поправете грешките и опитайте отново.',
  moreWarnings: (count, rule) => `Още ${spaced(count)} предупреждения от вида ${rule} не са показани.`,
  event: (_, name) => name,
  noEvents: (file) => `В ${file} няма събития.`,
  files: {
    standardInput: 'стандартен вход',
    standardOutput: 'стандартен изход',
    typeInput: 'Чете се стандартният вход. Завършете с Ctrl+D или посочете файл.',
    inputTwice: 'Само един от входовете може да е стандартният.',
    noRecords: (file) => `${file}: няма записи.`,
    unknownProfile: (name, builtIn) => `Профилът „${name}“ не е нито файл, нито вграден профил (${builtIn}).`,
    read: (file, cause) => `Неуспешно четене на ${file}: ${cause}.`,
    write: (file, cause) => `Неуспешно записване на ${file}: ${cause}.`,
    causes: {
      ENOENT: 'няма такъв файл или папка',
      ENOTDIR: 'част от пътя не е папка',
      ELOOP: 'символните връзки образуват кръг',
      ENAMETOOLONG: 'името е твърде дълго',
      EISDIR: 'това е папка',
      EACCES: 'достъпът е отказан',
      EPERM: 'достъпът е отказан или файлът е отворен в друга програма',
      EBUSY: 'файлът е отворен в друга програма',
      EROFS: 'дискът е само за четене',
      ENOSPC: 'дискът е пълен',
      EDQUOT: 'дисковата квота е изчерпана',
      EFBIG: 'файлът би надхвърлил допустимия размер',
    },
  },
  replacing: {
    notAllowed: (file) => `${file} е входен файл и резултатът би го заменил. Посочете друг файл с -o.`,
    afterErrors: (file) => `${file} остава непроменен: след тези грешки при замяната му биха се загубили записи.`,
    changed: (file) => `${file} е променен от друга програма по време на работата и не е заменен. Изпълнете командата отново.`,
    noRename: (file, code) => `${file} остава непроменен: в тази папка нов файл не може да заеме мястото му (${code}), а записването в него може да остане наполовина. Посочете друг файл с -o.`,
    lostLinks: (file) => `предупреждение: ${file} имаше твърди връзки. Те запазват старото съдържание.`,
    lostOwner: (file) => `предупреждение: собственикът или групата на ${file} не можаха да се запазят.`,
    inDoubt: (file, doubt) => `${file} остава непроменен: ${doubt} или посочете друг файл с -o.`,
    doubts: {
      'encoding-contradicted': (file, flag) => `байтовете на ${file} противоречат на ${flag}. Поправете или махнете флага`,
      'invalid-bytes': (file, flag) => `някои байтове на ${file} не можаха да се декодират. Поправете ги, задайте вярното кодиране с ${flag}`,
      'marc-8': (file, flag) => `${file} може да е в MARC-8. Задайте кодирането му с ${flag}`,
      'double-encoded': (file) => `${file} съдържа двойно кодиран текст. Експортирайте го отново`,
      'encoding-guessed': (file, flag) => `кодирането на ${file} е предположение. Потвърдете го с ${flag}`,
    },
  },
};
