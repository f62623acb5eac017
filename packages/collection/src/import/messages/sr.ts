// Serbian, model-translated.
import type { Messages } from './en.ts';

export const sr: Messages = {
  headings: {
    inventoryNumber: 'Инвентарни број',
    accessionDate: 'Датум',
    description: 'Аутор и наслов, том или део',
    author: 'Аутор',
    title: 'Наслов',
    subtitle: 'Поднаслов',
    volume: 'Том',
    place: 'Место',
    country: 'Држава',
    publisher: 'Издавач',
    year: 'Година',
    serialVolume: 'Годиште',
    issues: 'Бројеви',
    dimensions: 'Димензије',
    standardNumber: 'ISBN или ISSN',
    binding: 'Повез',
    bound: 'Повезано или неповезано',
    acquisitionMethod: 'Начин набавке',
    status: 'Статус',
    price: 'Цена',
    amount: 'Урачунати износ',
    currency: 'Валута',
    callNumber: 'Сигнатура',
    location: 'Локација',
    stockBookEntry: 'Упис у књигу кретања фонда',
    writeOffAct: 'Акт о отпису',
    countedAs: 'Урачунато у',
    record: 'Запис',
    tag: 'Поље',
    indicators: 'Индикатори',
    otherSubfields: 'Остала потпоља',
    note: 'Напомена',
    remarks: 'Примедбе',
    blank: '',
  },
  choices: {
    udc: 'УДК записа',
    language: 'Језик',
    copies: 'Број примерака',
    hundredths: 'Паре у цени',
    withdrawn: 'Отписано (да или не)',
    lost: 'Изгубљено (да или не)',
    notForLoan: 'Не позајмљује се (да или не)',
    keep: 'Сачувај као напомену',
    blank: 'Изостави',
  },
  sheet: (name) => `лист „${name}“`,
  row: (number) => `ред ${number}`,
  column: (heading) => `колона „${heading}“`,
  item: (record, tag, number) => `запис ${record}, поље ${tag} бр. ${number}`,
  noHeader:
    'Ниједан ред нема називе колона за наслов или број. Додајте такав ред, или наведите колоне словима, на пример --column A=inventoryNumber --column B=title.',
  noRows: 'Табела има називе колона, али испод њих нема примерака.',
  noItems: (tag) => `Ниједан запис нема поље ${tag}.`,
  notCopies:
    'Не личи на списак примерака, па је изостављен. Да би био узет, наведите га са --sheet.',
  hidden: 'Скривен је, па је изостављен. Да би био узет, наведите га са --sheet.',
  notChosen: 'Није изабран.',
  noHome: (headings, first) =>
    `Ове колоне се не увозе: ${headings}. Наведите шта колона садржи, на пример --column "${first}=title", или је сачувајте као напомену са --column "${first}=keep".`,
  notACopy: (text) => `„${text}“ се чита као натпис или збир, а не као примерак.`,
  noBook: 'Ред нема наслов, ISBN, број ни сигнатуру, па не именује књигу.',
  tooManyCells: (text) =>
    `Ред има више ћелија него што има колона и завршава се са „${text}“. Ставите под наводнике ћелију која садржи раздвајач.`,
  openQuotation: (text) => `Наводници нису затворени у: ${text}`,
  brokenCell: (text) =>
    `Ћелија садржи ${text} уместо вредности. Исправите је у табели и сачувајте датотеку.`,
  becameDate: (text) =>
    `Табела је ову ћелију претворила у датум ${text}. Форматирајте колону као текст и унесите је поново.`,
  rounded: (text) =>
    `Табела је заокружила овај број на ${text} и цифре су изгубљене. Форматирајте колону као текст и унесите га поново.`,
  invalidDate: (text) => `„${text}“ није датум из календара. Унесите га као 31.03.2024.`,
  ambiguousDate: (text) =>
    `У „${text}“ први може бити дан или месец. Наведите који са --date-order dmy или --date-order mdy.`,
  shortYear: (text, year) =>
    `Године овде имају две цифре. Свака се чита као последња која није у будућности: „${text}“ је у ${year}.`,
  invalidPrice: (text) => `„${text}“ није цена. Унесите је као 12,50 или EUR 12,50.`,
  ambiguousPrice: (text) =>
    `„${text}“ могу бити хиљаде или разломак. Унесите цену са две децимале.`,
  twoCurrencies: (text, currency) => `Цена „${text}“ није у валути свог реда, ${currency}.`,
  invalidCurrency: (text) => `„${text}“ није валута. Унесите код, на пример EUR.`,
  priceRounded: (text, price) =>
    `Израчунате цене се заокружују на две децимале: ${text} се узима као ${price}.`,
  mergedPrice:
    'Цена је спојена за више редова и сваки примерак је добија целу. Ако је то њихов збир, дајте сваком реду своју.',
  mergedNumber:
    'Инвентарни број је спојен за више различитих редова. Дајте сваком примерку један ред.',
  totalOrEach: (heading) =>
    `Ред је за више примерака и ово може бити цена свих. Ако је цена једног, наведите то са --column "${heading}=price".`,
  invalidCount: (text, most) => `„${text}“ није број примерака од 1 до ${most}.`,
  countOfNumbers: (text, count) =>
    `Ред је за ${count} прим., а „${text}“ није толико бројева. Набројте их (101, 102) или дајте распон (101-103).`,
  unknownStatus: (text) =>
    `„${text}“ није познат статус. Дајте тај назив неком коду под "codes" у профилу, или унесите код.`,
  invalidChoice: (text, choices) => `„${text}“ није међу: ${choices}.`,
  backslash: (text) =>
    `„${text}“ садржи обрнуту косу црту, која би започела други елемент. Унесите обичну.`,
  keptAsNote: (text) => `„${text}“ не одговара свом потпољу и чува се као напомена.`,
  secondValue: (text, first) =>
    `Примерак ту већ има „${first}“, па се „${text}“ чува као напомена.`,
  writtenOffByNote: (text) => `Примерак се узима као отписан, јер у напомени пише „${text}“.`,
  zerosRestored: (text, number) =>
    `Краћи инвентарни бројеви добијају нуле које имају остали: ${text} се узима као ${number}. Да остану како су унети, дајте --number-digits 1.`,
  numberFromBarcode: (barcode) =>
    `Ред нема инвентарни број. Добија свој бар-код, ${barcode}, јер су они исти у свим осталим редовима.`,
  keptWhole: (text) => `Сигнатура „${text}“ не може поуздано да се растави и чува се цела.`,
  sayDigits: 'Наведите шта су саме цифре са --digits.',
  mixedScript: (text) =>
    `Сигнатура „${text}“ меша латиницу и ћирилицу онако како је ниједан индикатор не приказује. Индикатор остаје празан.`,
  punctuation: (text, display) =>
    `Сигнатуре као „${text}“ приказиваће се као „${display}“. Да задржите своју интерпункцију, задајте "separators" у профилу.`,
  displayDiffers: (text, display) =>
    `Колоне елемената дају „${display}“, па се „${text}“ не узима. Промените и те колоне.`,
  surnameUnknown: (text) =>
    `Није јасно која је реч у „${text}“ презиме, па сигнатура узима цело име. Унесите прво презиме, са запетом иза њега.`,
  editionDiffers: (text, kept) =>
    `Ред се придружује запису који има „${kept}“, па се „${text}“ не узима.`,
  titleDiffers: (text, kept) =>
    `Ред има ISBN књиге „${kept}“ и придружује се том запису. Његов наслов „${text}“ чува се као наслов јединице. Проверите ISBN.`,
  numberTaken: (number, title) =>
    `Инвентарни број ${number} већ припада књизи „${title}“. Исправите један од њих.`,
  numberTwice: (number, place) =>
    `Инвентарни број ${number} има и ${place}. Узимају се оба примерка.`,
  rowTwice: (place) => `Ред понавља ${place} и узима се једном.`,
  copyDiffers: (number, names) =>
    `Примерак ${number} је већ ту и остаје какав јесте, иако се ред разликује у: ${names}.`,
  sameCopy: (number) =>
    `Ред нема број и све у њему одговара примерку ${number}, па се не додаје поново. За нову испоруку дајте рачун са --set или дан са --date.`,
};
