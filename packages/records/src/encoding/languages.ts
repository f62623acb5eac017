export interface Language {
  /** Its letters outside ASCII, the commonest first. */
  readonly letters: string;
  /** How much less likely than its neighbours it is in a COMARC catalogue, as a natural log. */
  readonly rarity: number;
}

export const LANGUAGES: Readonly<Record<string, Language>> = {
  'Serbian, Croatian, Bosnian, Slovene': { letters: 'čšćžđ', rarity: 0 },
  Albanian: { letters: 'ëç', rarity: 3 },
  Hungarian: { letters: 'éáöóőíüúű', rarity: 3 },
  'Czech, Slovak': { letters: 'íáéěýřčžšůúťňľôäďó', rarity: 3 },
  Polish: { letters: 'łęąóżśćńź', rarity: 3 },
  Romanian: { letters: 'ăîţşâțș', rarity: 3 },
  German: { letters: 'üäöß', rarity: 3 },
  French: { letters: 'éèàêçôîâùûëïœ', rarity: 4 },
  'Spanish, Portuguese, Italian': { letters: 'óíáéãñçàúòèõêùì', rarity: 4 },
  Nordic: { letters: 'äåöøæé', rarity: 5 },
  'Serbian Cyrillic': { letters: 'аиоенрсјтукдвмплзгбчшцћњжљхђфџ', rarity: 1.5 },
  Macedonian: { letters: 'аоиентрсвкдлпмујзгбчшцжњфќхѓџљѕ', rarity: 1.5 },
  Bulgarian: { letters: 'аоиетнрсвлкдпмзяъугбчцжйщхшфюь', rarity: 1.5 },
  'Russian, Ukrainian': { letters: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфіїєъё', rarity: 2 },
};
