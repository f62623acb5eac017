import type { Language } from '../alphabets.ts';

// Each rule is a pattern over a lower-case Latin word. The `·` marks a seam: the letters on
// either side of it look like a digraph but are two letters. It stands outside all brackets.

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
  '^(ne)?(iz)?van·j(e[dz]|evr|u[gnr]|avn|adran)',
  '^pan·j(ugos|evr|elin|apan)',
  // Foreign names: Polish rz after d, z that turns ž before -anin, Chinese and Japanese n-y.
  '^and·žej',
  '^mamud·ž',
  '^(šen|sin|sjen|lijen|nan|ćin)·j([ae]n[gžš]|ung)',
  '^man·jo[gš]',
];

const MACEDONIAN: readonly string[] = [
  ...LOANS,
  // A prefix before за- or a root in з. The roots in ѕ (ѕид, ѕирка, ѕвон, ѕемне) begin otherwise.
  `${PREFIX_IN_D}·z([abdglmn]|e[adlo]|em(?!n(e|uv))|or|in(?!dz)|iv|vu|va[lnt]|vev|ub)`,
  `${PREFIX_IN_D}·ž(iv|al|ar|anr|e[dlnšt]|ig|ol|u[bprt]|[dlmnr])`,
  '^(von|pan)·j(az|ug|avn|evr)',
  // Standard spelling has лј in Romance loans and a few native roots. Elsewhere, as in pet names
  // and Turkish loans, lj is љ.
  '(re|ate)l·je',
  '^(pal|dal|val|šal)·ja[čknp]',
  '^(zel|ul|bol)·jar',
  '(mi|bi)l·j(ard|on)',
  '(meda|bata|pavi)l·jon',
  'il·ja[ds]',
  '(ita|kri|meda|basti|kopra|^ro)l·j[ai]',
  'vol·j(a|ata|ava|ana|ite|ev.*)$',
  '^(ze|mi|ti)l·je(to|vo|no)?$',
  '^pol·j(od|op|a[cnk])',
  '^(bi|s?mi|li)l·ja[nc]',
  '^vel·ja[ns]',
  '^bil·j(os|ar)',
  // Foreign names.
  '^b[ei]n·jamin',
  '^netan·jah',
  '^vind·zor',
];

const BULGARIAN: readonly string[] = [
  // The article -та after a noun in ш.
  '(pusto|ra[sz]ko)š·ta$',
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
