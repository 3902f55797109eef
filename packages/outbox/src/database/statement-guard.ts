/** What is no part of a statement's own words: comments, strings, quoted names and dollar-quoted bodies. */
const QUOTED =
  /--[^\n]*|\/\*|\b[eE]'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?:[A-Za-z_]\w*)?\$)[\s\S]*?\1/g;
const MAY_CONTROL = /\b(?:begin|transaction|commit|end|abort|rollback|savepoint)\b/i;
const CONTROL = /^(?:begin|(?:start|prepare)\s+transaction|commit|end|abort|rollback)\b/i;
const SAVEPOINT = /^savepoint\s+(\S+)/i;
const ROLLBACK_TO = /^rollback\s+(?:(?:work|transaction)\s+)?to\b\s*(?:savepoint\s+)?(\S+)/i;

/** A statement that makes a savepoint, or goes back to one. */
export interface SavepointUse {
  readonly name: string;
  readonly isRollback: boolean;
}

/** Outside a transaction, a text may begin and end one of its own after its first statement. */
export function checkStatement(
  text: string,
  values: unknown,
  place: 'in a transaction' | 'on its own',
): SavepointUse[] {
  if (typeof text !== 'string' || (values !== undefined && !Array.isArray(values))) {
    throw new TypeError('query takes the SQL as a string, and its values as an array.');
  }
  if (!MAY_CONTROL.test(text)) return [];
  const statements = statementsOf(text);
  return (place === 'on its own' ? statements.slice(0, 1) : statements).flatMap((statement) => {
    const [made, undone] = [SAVEPOINT.exec(statement)?.[1], ROLLBACK_TO.exec(statement)?.[1]];
    const name = (made ?? undone)?.replaceAll('"', '').toLowerCase();
    if (name !== undefined) return [{ name, isRollback: undone !== undefined }];
    if (!CONTROL.test(statement)) return [];
    throw new TypeError('query cannot begin or end a transaction. Use outbox.transaction, and throw to roll it back.');
  });
}

function statementsOf(text: string): string[] {
  let words = '';
  let position = 0;
  for (QUOTED.lastIndex = 0; ; QUOTED.lastIndex = position) {
    const match = QUOTED.exec(text);
    words += text.slice(position, match?.index);
    if (!match) break;
    words += match[0].startsWith('"') ? match[0].replaceAll(';', '') : ' ';
    position = match[0] === '/*' ? endOfComment(text, QUOTED.lastIndex) : QUOTED.lastIndex;
  }
  // The body of a function in standard SQL has semicolons and an END of its own.
  const statements = words.replace(/\bbegin\s+atomic\b[\s\S]*?;\s*end\b/gi, ' ').split(';');
  return statements.map((statement) => statement.trim()).filter(Boolean);
}

/** PostgreSQL's block comments nest. */
function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(text);
    if (!mark) return text.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}
