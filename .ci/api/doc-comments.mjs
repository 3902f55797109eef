import ts from 'typescript';

const isPublic = (member) =>
  !ts.isPrivateIdentifier(member.name) && !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);

/** The exports, and the public members of exported classes, for which an editor would show no comment. */
export function missingComments(entries) {
  const files = entries.map(({ file }) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const lacksComment = (symbol) => symbol.getDocumentationComment(checker).length === 0;

  const uncommentedMembers = (declaration) => {
    const bases = checker.getTypeAtLocation(declaration).getBaseTypes() ?? [];
    // The class's comment speaks for its constructor, and an override (an error's `name`) means what it did in the base.
    return declaration.members
      .filter((member) => member.name && isPublic(member))
      .map((member) => checker.getSymbolAtLocation(member.name))
      .filter((member) => lacksComment(member) && !bases.some((base) => base.getProperty(member.name)))
      .map((member) => checker.symbolToString(member));
  };

  return entries.flatMap(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const members = new Set(symbol.declarations.filter(ts.isClassDeclaration).flatMap(uncommentedMembers));
      const missing = [...members].map((member) => `${exported.name}.${member}`);
      if (lacksComment(symbol)) missing.unshift(exported.name);
      return missing.map((what) => `${what} in ${name}`);
    });
  });
}
