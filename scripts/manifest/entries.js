import { existsSync } from 'node:fs';
import ts from 'typescript';

function kindOf({ flags }) {
  if (flags & ts.SymbolFlags.Class) return 'class';
  if (flags & ts.SymbolFlags.Function) return 'function';
  return flags & ts.SymbolFlags.Variable ? 'constant' : 'type';
}

function describe(exported, checker) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const [declaration] = symbol.declarations;
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const [summary] = comment.replace(/\s+/g, ' ').split(/(?<=\.) /);
  const members = ts.isTypeAliasDeclaration(declaration)
    ? checker.getDeclaredTypeOfSymbol(symbol).types
    : undefined;
  return {
    name: exported.name,
    kind: kindOf(symbol),
    summary,
    parameters: declaration.parameters?.map(
      ({ name, initializer, questionToken }) =>
        name.getText() + (initializer || questionToken ? '?' : ''),
    ),
    values: members?.every((type) => type.isStringLiteral())
      ? members.map(({ value }) => value).sort()
      : undefined,
  };
}

/** What each entry of the package exports, read from its source so that no build is needed. */
export function readEntries({ name, exports }) {
  const entries = Object.entries(exports).flatMap(([path, target]) => {
    const source = target.default?.replace(/^\.\/dist\/(\w+)\.js$/, 'src/$1.ts');
    return source?.startsWith('src/') && existsSync(source)
      ? { specifier: name + path.slice(1), source }
      : [];
  });
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.map(({ specifier, source }) => ({
    specifier,
    names: checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
      .map((symbol) => describe(symbol, checker)),
  }));
}
