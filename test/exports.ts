import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The names of the published entries: `index`, `records` and so on. */
export const ENTRIES = Object.values<{ default?: string }>(exports).flatMap((target) =>
  target.default ? [basename(target.default, '.js')] : [],
);

/** The exports of these modules, values and types, that lack a description or an `@example`. */
export function undocumentedExports(files: string[]) {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isDocumented = (exported: ts.Symbol) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return (
      symbol.getDocumentationComment(checker).length > 0 &&
      symbol.getJsDocTags(checker).some(({ name, text }) => name === 'example' && text?.length)
    );
  };
  return files.flatMap((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter((exported) => !isDocumented(exported))
      .map(({ name }) => `${file}: ${name}`),
  );
}
