import type { Language } from './alphabets.ts';

// Each rule is a pattern over a lower-case Latin word. The `·` marks a seam: the letters on
// either side of it look like a digraph but are two letters.

const PREFIX_IN_D: string = '^(ne|naj|po|pre|pro|is|iz|polu|samo|sve|se)?(nad|od|pod|pred)';

/** Latin in-, con- and an- before j, which Serbian and Macedonian borrowed alike. */
const LOANS: readonly string[] = [
  'in·j(ek|unk|ic[ie]r)',
  'kon·j(ug|un[cgkt]|uk|ek[ct]|icir)',
  '(^|poli|oksi|karb)an·jon',
  '^tan·jug',
];

const SERBIAN: readonly string[] = [
  ...LOANS,
  // A prefix before a native root in ž. Turkish loans (odžak, nadžak) have no such root.
  `${PREFIX_IN_D}·ž(iv|al[bijlo]|ar|an[jr]|e$|e[clnostvćđžš]|i[cčdglt]|u[bdjlmprtć]|[dlmnrv])`,
  'd·žandar',
  // van- (outside) and pan- before a root in j; vanjski and Vanja are no compounds.
  '^(ne)?(iz)?van·j(e[dvz]|u[gnr]|avn|adran)',
  '^pan·j(ugos|evr|elin|apan)',
  // Foreign names: Polish rz after d, z that turns ž before -anin, Chinese and Japanese n-y.
  '^and·žej',
  '^mamud·ž',
  '^(šen|sin|sjen|lijen|nan|ćin)·j([ae]n[gžš]|ung)',
  '^man·jo[gš]',
];

const MACEDONIAN: readonly string[] = [
  ...LOANS,
  `${PREFIX_IN_D}·z(?!id|ir|ve[rčk]|vezd|von|un|ur)`,
  `${PREFIX_IN_D}·ž(?!a[kc])`,
  '.l·j(?!u[bp])',
  '^von·jaz',
];

const BULGARIAN: readonly string[] = [
  // The article -та after a noun in ш.
  '(pusto|rozko|rasko|gla|vă)š·ta$',
];

const RULES: Readonly<Record<Language, readonly string[]>> = {
  sr: SERBIAN,
  mk: MACEDONIAN,
  bg: BULGARIAN,
};

/** A sticky pattern that matches at a seam of a lower-case word. */
export function compileSeams(language: Language): RegExp {
  const seams = RULES[language].map((rule) => `(?<=${rule.replace('·', ')(?=')})`);
  return new RegExp(seams.join('|'), 'y');
}

/** Matches at a Bulgarian j that is ь: between a consonant and o, unless a prefix ends there. */
export const SOFT_SIGN: RegExp = /(?<=[bvgdžzklmnprstfhcčš])(?<!^(?:o?bez|pod|nad|pred|svrăh))jo/y;
