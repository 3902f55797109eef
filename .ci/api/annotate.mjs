import ts from 'typescript';

export const parse = (text) => ts.createSourceFile('api.d.ts', text, ts.ScriptTarget.Latest, true);

/** The declarations and members of a file, by a path such as `Dispatcher/dispatch/#1` for the second overload. */
function nodesByPath(file) {
  const nodes = new Map();
  const visit = (node, parentPath) => {
    const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
    const name = ts.isConstructorDeclaration(node) ? 'constructor' : named.name?.getText();
    const path = name ? `${parentPath}${name}/` : parentPath;
    let overload = 0;
    while (nodes.has(`${path}#${overload}`)) overload++;
    if (name) nodes.set(`${path}#${overload}`, node);
    ts.forEachChild(node, (child) => void visit(child, path));
  };
  visit(file, '');
  return nodes;
}

/** Returns a function that gives a printed declaration the doc comments that it has in `documented`. */
export function annotator(documented) {
  const originals = nodesByPath(parse(documented));
  return (block) => {
    const file = parse(block);
    const lines = block.split('\n');
    const comments = new Map();
    for (const [path, node] of nodesByPath(file)) {
      const comment = originals.get(path)?.jsDoc?.at(-1)?.getText();
      const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
      const indent = lines[line].slice(0, character);
      if (comment && indent.trim() === '')
        comments.set(line, `${indent}${comment.replace(/\n\s*/g, `\n${indent} `)}\n`);
    }
    return withGroupsLast(lines.map((text, line) => (comments.get(line) ?? '') + text).join('\n'));
  };
}

/** Moves a class's members that have a `@group` tag to its end, under the group's name. */
function withGroupsLast(block) {
  const [declaration] = parse(block).statements;
  if (!ts.isClassDeclaration(declaration)) return block;
  const { members } = declaration;
  const groups = new Map([[undefined, '']]);
  for (const member of members) {
    const group = ts.getJSDocTags(member).find(({ tagName }) => tagName.text === 'group')?.comment;
    groups.set(group, (groups.get(group) ?? `\n\n    // ${group}\n`) + member.getFullText());
  }
  return block.slice(0, members.pos) + [...groups.values()].join('') + block.slice(members.end);
}
