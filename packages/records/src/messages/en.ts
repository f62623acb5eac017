export const en = {
  place: {
    record: 'Record',
    byte: 'byte',
    line: 'line',
    skip: ' is skipped',
    refuse: ' is not written',
  },
  kinds: {
    pdf: 'a PDF document',
    xlsx: 'an Excel spreadsheet (XLSX)',
    xls: 'an Excel spreadsheet (XLS) or another Office document',
    ods: 'an OpenDocument spreadsheet (ODS)',
    xmlSheet: 'an Excel spreadsheet (XML)',
    csv: 'a spreadsheet table (CSV or TSV)',
    document: 'a word-processor document',
    html: 'a web page (HTML)',
    image: 'an image',
    utf32: 'text in UTF-32',
  },
  /** A message that begins in lower case continues a sentence that has named the record. */
  record: {
    emptyRecord: 'it has no fields.',
    truncatedRecord: 'it breaks off before its end. Export or copy the file again.',
    invalidTag: (tag: string): string => `the tag "${tag}" is not three digits or letters.`,
    invalidIndicator: (tag: string, indicator: string): string =>
      `the indicator "${indicator}" of field ${tag} is not one character.`,
    invalidCode: (tag: string, code: string): string =>
      `the subfield code "${code}" in field ${tag} is not one character.`,
    leaderLength: (leader: string, length: number): string =>
      `the leader "${leader}" has ${length} characters. It was brought to 24.`,
    invalidLeader: (leader: string): string => `the leader "${leader}" is not 24 ASCII characters.`,
    recordOverLimit: (limit: number): string =>
      `it is longer than the limit of ${limit} characters.`,
    tooManyParts: (limit: number): string =>
      `it has more than the limit of ${limit} fields and subfields.`,
    unwritableCharacter: (place: string, name: string, target: string): string =>
      `${place} holds the character ${name}, which ${target} cannot hold. Replace it, or write another format.`,
    unreadableHoldings: (tag: string, text: string): string =>
      `field ${tag}, "${text}", has no subfields, so its holdings were not read. Begin each subfield with the format's delimiter and a code, as in "$d".`,
    emptyHoldings: (tag: string): string => `field ${tag} is empty: it has no subfields.`,
    longCode: (tag: string, code: string): string =>
      `the subfield code "${code}" in field ${tag} is not one character. It is kept, but in ISO 2709 all after its first letter will begin the value.`,
  },
  file: {
    emptyFile: 'The file is empty, so it holds no records.',
    noRecords:
      'The file holds no records in ISO 2709, MARCXML, MARC-in-JSON or line text (such as "996 #7 $d …").',
    unknownDialect: (line: string): string =>
      `The file seems to hold copies, but in a form that cannot be read: "${line}". Write a field as "996 #7 $d …", or export the records as ISO 2709 or MARCXML.`,
    notRecords: (kind: string): string =>
      `The file is ${kind} and holds no records that can be read. Export them as ISO 2709, MARCXML or line text.`,
    table: (kind: string): string =>
      `The file is ${kind} and holds no records. Make records from it with "signatura import", or export them as ISO 2709, MARCXML or line text.`,
    notText: (kind: string): string =>
      `The file is ${kind}. Save it as plain text or CSV in UTF-8.`,
    archive: (name: string): string =>
      `The file is a ${name} archive. Unpack it, and give the file that is inside.`,
    brokenGzip:
      'The gzip file is damaged or cut short, so what was read from it may be incomplete or wrong. Copy it again.',
  },
  /** Advice to use the flag is the last sentence and ends in `--encoding.`: `withEncodingFlag` rewords it. */
  encoding: {
    encodingGuessed: (encoding: string): string =>
      `The file is not in UTF-8. It was read as ${encoding}, which fits its bytes best. If letters look wrong, name the right encoding with --encoding.`,
    encodingAmbiguous: (byte: number, list: string): string =>
      `Reading stopped: the text at byte ${byte} is not UTF-8, and these encodings are as likely: ${list}. Name the right one with --encoding.`,
    encodingUnknown: (byte: number): string =>
      `Reading stopped: from byte ${byte} the file is not text in any known encoding. Save it as UTF-8, or name its encoding with --encoding.`,
    encodingContradicted: (named: string, likely: string, read: string, meant: string): string =>
      `The file was read as ${named}, but its bytes look like ${likely}: "${read}" would be "${meant}". Correct or leave out --encoding.`,
    encodingMixed: (page: string, read: string, meant: string): string =>
      `The file was read as ${page}, but a part of it is in UTF-8: "${read}" should be "${meant}". If it was joined from several files, convert each to UTF-8 first.`,
    notUtf16: (named: string): string =>
      `The file was read as ${named}, but its bytes do not look like UTF-16. Correct or leave out --encoding.`,
    marc8: (command: string): string =>
      `Reading stopped: the file is in MARC-8, which is not a COMARC encoding (if it is in another, name that with --encoding). Export it in UTF-8, or convert it with: ${command}`,
    perhapsMarc8: (read: string, meant: string, command: string): string =>
      `If "${read}" should be "${meant}", the file is in MARC-8. Convert it with: ${command}`,
    doubleEncoded: (stored: string, meant: string): string =>
      `The file holds double-encoded UTF-8: "${stored}" stands for "${meant}". The text is kept as stored. Export it again, encoded once.`,
    invalidBytesInRecord: (encoding: string): string =>
      `it holds bytes that are not ${encoding}. They are shown as "\ufffd": type those letters again.`,
    invalidBytes: (encoding: string, byte: number, around: string): string =>
      `Byte ${byte} is not ${encoding}, and is shown as "\ufffd" in "${around}". Type that letter again.`,
    manyInvalidBytes: (encoding: string): string =>
      `More bytes are not ${encoding}; they are not listed. The file is in another encoding, or mixes two.`,
    invalidUtf16:
      'The file is in UTF-16, but some of its characters are damaged. They are shown as "\ufffd".',
    encodingUnsupported: (name: string): string =>
      `Reading stopped: the file declares the encoding "${name}", which cannot be read. Save it as UTF-8, or name its true encoding with --encoding.`,
    saveAsUtf8: 'Save the file as UTF-8.',
  },
  iso2709: {
    wrongLength: (stated: string, actual: number): string =>
      `its leader gives the length "${stated}", but it has ${actual} bytes. It was read by its terminators.`,
    wrongDirectory:
      'the lengths or addresses of its fields are wrong, as when characters are counted for bytes. It was read by its terminators.',
    directoryOrder:
      'its fields are not stored in the order of its directory. The order of the directory was kept.',
    missingTerminator: 'its last terminator is missing. All its fields were read.',
    oddIndicators: (tag: string): string =>
      `field ${tag} does not begin with two indicators and a subfield. A missing indicator was read as a blank, and other text as $a.`,
    brokenDirectory: 'its leader or its directory is damaged. Export it again.',
    fieldCount: (listed: number): string =>
      `its terminators do not match the ${listed} fields of its directory. Export it again.`,
    endless: (limit: number): string => `it does not end within the limit of ${limit} bytes.`,
    filler: (byte: number): string =>
      `Filler or line ends stand between records, first at byte ${byte}. They were passed over.`,
    strayText: (byte: number, text: string): string =>
      `The text "${text}" at byte ${byte} belongs to no record, and was passed over.`,
    fieldTooLong: (tag: string, length: number): string =>
      `field ${tag} has ${length} bytes, and ISO 2709 holds 9999 at most. Write MARCXML instead.`,
    recordTooLong: (length: number): string =>
      `it has ${length} bytes, and ISO 2709 holds 99999 at most. Write MARCXML instead.`,
    looksLikeIndicators: (tag: string): string =>
      `in ISO 2709 the value of the control field ${tag} would be read as indicators. Write MARCXML instead.`,
  },
  marcxml: {
    badMarkup: (text: string): string =>
      `"${text}" is not well-formed XML. In a value, write < as &lt;.`,
    misplaced: (markup: string, parent: string): string =>
      `"${markup}" cannot stand inside <${parent}>. Look for a missing or misspelt tag.`,
    unknownEntity: (reference: string): string =>
      `${reference} is not a character of XML's own, and entities from a DTD are never expanded. Write the text itself.`,
    bareAmpersand: 'it holds an & that is not written as &amp;. It was read as text.',
    unknownElement: (name: string): string =>
      `<${name}> is not an element of MARCXML, and was passed over.`,
    strayText: (text: string): string =>
      `the text "${text}" stands in no field, and was passed over.`,
    diagnostic: (text: string): string =>
      `the server sent a diagnostic in its place: "${text}". Ask for the record again.`,
    notMarc: (name: string): string =>
      `<${name}> stands in its place, and is not MARCXML. Export the record as MARCXML.`,
    tooDeep: (line: number, limit: number): string =>
      `Reading stopped at line ${line}: the XML is nested deeper than the limit of ${limit} elements.`,
    endlessMarkup: (line: number, text: string): string =>
      `Reading stopped at line ${line}: "${text}" is never closed, or is too long.`,
    unclosedFile: (name: string): string =>
      `The file ends before </${name}>, so records may be missing from its end.`,
    noCollection:
      'the file holds one record, and no <collection> for another. Convert the file first.',
    sharedPacking:
      'it is packed in one string with other records, so it cannot be changed there. Convert the file first.',
  },
  json: {
    invalidJson: 'it is not valid JSON. Look for a missing quotation mark, comma or bracket.',
    notMarcJson: (json: string): string =>
      `${json} is not MARC-in-JSON, where a record is {"fields":[{"200":{"ind1":" ","ind2":" ","subfields":[{"a":"…"}]}}]}.`,
    tooDeep: (line: number, limit: number): string =>
      `Reading stopped at line ${line}: the JSON is nested deeper than the limit of ${limit} objects.`,
    repeatedKey: (key: string): string =>
      `one object has the key "${key}" twice, and JSON keeps only the last. Give each field and each subfield an object of its own.`,
    noList: 'the file holds one record, and no list for another. Convert the file first.',
  },
  text: {
    notAField: (line: string): string =>
      `"${line}" is not a field. Begin it with a tag, as in "996 #7 $d …", or indent it to continue the line above.`,
    noKnownCode: (line: string): string =>
      `"${line}" has a tag, but no subfield code that can be read. Begin each subfield with $ and its code, as in "996 #7 $d …".`,
    secondTitle:
      'a second title (field 200) follows its copies, so the copies after it are listed under the first. If another record begins there, put a blank line before that record.',
    ignoredLine: (number: number, line: string): string =>
      `Line ${number}, "${line}", belongs to no record, and was passed over.`,
    lineTooLong: (limit: number): string =>
      `a line is longer than the limit of ${limit} characters.`,
    oneIndicator: (tag: string, indicator: string, place: 1 | 2): string =>
      `field ${tag} shows only one indicator, "${indicator}", which was read as indicator ${place}. Write # for the blank one.`,
    noSubfields: (tag: string): string =>
      `field ${tag} has no subfield code, so it was read as a control field. Put a code such as $a before its text.`,
    unspacedCode: (tag: string, code: string): string =>
      `"$${code}" in field ${tag} was read as text. If it begins a subfield, put a space on both sides of it.`,
    amountAsText: (tag: string, amount: string): string =>
      `"$${amount}" in field ${tag} was read as text, not as subfield ${amount[0]}. Write a dollar sign as {dollar}.`,
    amountAsCode: (tag: string, amount: string): string =>
      `"$${amount}" in field ${tag} was read as subfield ${amount[0]}. If it is an amount, write the dollar sign as {dollar}.`,
    doubtfulBracket: (tag: string, code: string, isCode: boolean): string =>
      isCode
        ? `"[${code}]" in field ${tag} was read as a subfield code. If it is one, put two spaces before it; if it is text, write its [ as {U+005B}.`
        : `"[${code}]" in field ${tag} was read as text. If it begins a subfield, put two spaces before it.`,
    takenAsContinuation: (number: number, line: string): string =>
      `line ${number}, "${line}", is indented, so it was read as part of the field above. If it is a field, remove the indent.`,
    doubleSpaced:
      'A blank line follows each line, so one blank line was not taken for the end of a record. If it is one, make it two.',
    reservedTag:
      'in line text, a field with the tag LDR would be read as the leader. Write MARCXML instead.',
    doubtfulDelimiter: (tag: string, sign: string, isCode: boolean): string =>
      `"${sign}" in field ${tag} was read as ${isCode ? 'a subfield code' : 'text'}. Put a space before each code, so that codes can be told from text.`,
    oddCode: (tag: string, code: string): string =>
      `"${code}" in field ${tag} was read as a subfield code, though it is no Latin letter or digit.`,
    longTag: (tag: string): string =>
      `field ${tag} was passed over, since a MARC tag has only three digits.`,
    oddCodeAsText: (tag: string, code: string): string =>
      `"$${code}" in field ${tag} was read as text. If it begins a subfield, type its code as a Latin letter.`,
    notInDialect: (tag: string): string =>
      `the dialect of this file cannot hold field ${tag} as it is. IRBIS, for one, has no indicators. Convert the file first.`,
    strayCode: (tag: string, sign: string): string =>
      `"${sign}" in field ${tag} was read as text. If it begins a subfield, write it like the first code of the field.`,
  },
};

export type Messages = typeof en;
