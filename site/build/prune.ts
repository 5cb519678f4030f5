// Cuts whole features out of the workbench's bundle, which is most of what a first visit downloads and runs.
//
// The bundle is one flat module, in which a comment names the source file of each run of statements, and every
// top-level name is unique. Statements of wanted files all stay. Of the others, only what those refer to stays, so no
// name is ever missing: what goes is their registering of commands, views and settings, and all that only it needed.
import ts from 'typescript';

export interface Cuts {
  /** Whether a source file, such as `src/vs/workbench/contrib/debug/browser/repl.ts`, is unwanted. */
  unwanted(file: string): boolean;
  /** Whether a service from this file is replaced by one that does nothing, where wanted code still asks for it. */
  stubbed(file: string): boolean;
}

interface Statement {
  readonly text: string;
  /** The top-level names that bring it along. Undefined if it stays in any case. */
  readonly owners: readonly string[] | undefined;
  readonly mentions: ReadonlySet<string>;
}

/** Any property of it, and any call of it, gives it again. As a list it is empty, and it is no promise. */
const STUB = `var coalStub = new Proxy(function () {}, {
  get: (_, key) => key === 'then' ? undefined : key === 'length' ? 0 : key === Symbol.iterator ? [][key].bind([])
    : key === Symbol.toPrimitive ? () => '' : coalStub,
  apply: () => coalStub,
  set: () => true,
});
function CoalStub() { return coalStub; }`;

function mentionsOf(node: ts.Node, names = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) return names.add(node.text);
  const isMember = ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node) || ts.isClassElement(node);
  ts.forEachChild(node, (child) => {
    if (!(isMember && child === node.name && ts.isIdentifier(child))) mentionsOf(child, names);
  });
  return names;
}

function declaredBy(node: ts.Statement): string[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(({ name }) => [...mentionsOf(name)]);
  return (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && node.name ? [node.name.text] : [];
}

/** The name that a statement completes: by a decorator, as an enum or a namespace, or by assigning to it or calling it. */
function subjectOf(text: string): string | undefined {
  const decorated = /^__decorateClass\(\[.*\], ([\w$]+)(?:\.prototype)?, "/s.exec(text);
  return (decorated ??
    /\)\(([\w$]+)(?: = [^|]+)? \|\| \([^()]*\)\);$/.exec(text) ??
    /^([\w$]+)(?: =|\.|\[)/.exec(text))?.[1];
}

function statementsOf(bundle: string, { unwanted, stubbed }: Cuts): Statement[] {
  const source = ts.createSourceFile('bundle.js', bundle, {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const fileOf = new Map<string, string>();
  let file = '';
  return source.statements.map((node) => {
    const [before, text] = [bundle.slice(node.pos, node.getStart(source)), node.getText(source)];
    file = [...before.matchAll(/^\/\/ (src\/\S+)$/gm)].at(-1)?.[1] ?? file;
    const declared = declaredBy(node);
    for (const name of declared) fileOf.set(name, file);

    const [, service, implementation] =
      /^registerSingleton\(\s*([\w$]+),\s*(?:new SyncDescriptor\(\s*)?([\w$]+)/.exec(text) ?? [];
    if (service && stubbed(fileOf.get(implementation) ?? file)) {
      return { text: `\nregisterSingleton(${service}, CoalStub, 0);`, owners: [service], mentions: new Set() };
    }
    const whole = { text: before + text, mentions: mentionsOf(node) };
    if (service) return { ...whole, owners: [service] };
    if (!unwanted(file) || text.startsWith('Registry.add(')) return { ...whole, owners: undefined };
    const subject = declared.length === 0 ? subjectOf(text) : undefined;
    return { ...whole, owners: subject && fileOf.get(subject) === file ? [subject] : declared };
  });
}

/** The style sheet is bundled alike. Only the styles of features that are wholly gone are left out. */
export function prunedStyles(sheet: string, { stubbed }: Cuts): string {
  const parts = sheet.split(/^(?=\/\* src\/\S+ \*\/$)/m);
  return parts.filter((part) => !stubbed(part.slice('/* '.length))).join('');
}

export function pruned(bundle: string, cuts: Cuts): string {
  const statements = statementsOf(bundle, cuts);
  const owned = new Map<string, Statement[]>();
  for (const statement of statements) {
    for (const name of statement.owners ?? []) owned.set(name, [...(owned.get(name) ?? []), statement]);
  }
  const kept = new Set(statements.filter(({ owners }) => owners === undefined));
  for (const { mentions } of kept)
    for (const name of mentions) owned.get(name)?.forEach((statement) => kept.add(statement));
  // The notices of included code follow the last statement.
  const notices = bundle.slice(bundle.lastIndexOf('\n};\n') + 4);
  return [STUB, ...statements.filter((statement) => kept.has(statement)).map(({ text }) => text), notices].join('');
}
