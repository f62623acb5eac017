/** Bytes 80 to FF of the DOS code page for Central Europe, which TextDecoder lacks. */
export const CP852_ROWS: readonly string[] = [
  'ÇüéâäůćçłëŐőîŹÄĆ', // 80
  'ÉĹĺôöĽľŚśÖÜŤťŁ×č', // 90
  'áíóúĄąŽžĘę¬źČş«»', // A0
  '░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐', // B0
  '└┴┬├─┼Ăă╚╔╩╦╠═╬¤', // C0
  'đĐĎËďŇÍÎě┘┌█▄ŢŮ▀', // D0
  'ÓßÔŃńňŠšŔÚŕŰýÝţ´', // E0
  '\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0', // F0
];
