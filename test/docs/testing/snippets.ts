import ts from 'typescript';

/** The ```js and ```cjs blocks of a page, each with the number of its first line. */
export function snippetsOf(markdown) {
  return [...markdown.matchAll(/^( *)```(c?js)\n([\s\S]*?)^\1```/gm)].map((match) => ({
    line: markdown.slice(0, match.index).split('\n').length + 1,
    code: match[3],
    extension: match[2] === 'cjs' ? 'cjs' : 'mjs',
  }));
}

/** `// → value`, on a statement's line or the next. Further lines of the value are indented after their `//`. */
const RESULT = /\s*\/\/ →(.*(?:\n *\/\/ {2}.*)*)/y;

/** The expression whose value a statement shows: what it logs, declares or evaluates. */
function shownBy(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.at(-1).initializer;
  if (!ts.isExpressionStatement(node)) return undefined;
  const { expression } = node;
  const logs = ts.isCallExpression(expression) && expression.expression.getText() === 'console.log';
  return logs && expression.arguments.length === 1 ? expression.arguments[0] : expression;
}

/** Turns each result comment into an assertion. The module fails if one is wrong, or is never reached. */
export function withAssertions(code) {
  const checks = [];
  const visit = (node) => {
    RESULT.lastIndex = node.end;
    const shown = shownBy(node);
    const result = shown && RESULT.exec(code);
    if (result) checks.push({ shown, value: result[1].replace(/\n *\/\//g, ' ') });
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('snippet.js', code, ts.ScriptTarget.Latest, true));

  const checked = checks.reduceRight(
    (text, { shown, value }, i) =>
      `${text.slice(0, shown.getStart())}$check(${i}, ${shown.getText()}, ${value})${text.slice(shown.end)}`,
    code,
  );
  return `const $assert = process.getBuiltinModule('node:assert/strict'); const $reached = new Set(); ${checked}
    $assert.equal($reached.size, ${code.split('// →').length - 1}, 'A result comment was not checked.');
    function $check(id, actual, expected) {
      $assert.deepEqual(actual, expected);
      $reached.add(id);
      return actual;
    }`;
}
