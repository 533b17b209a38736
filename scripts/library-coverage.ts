// `npm run library-coverage -- API_JSON [--missing]`: how many of the public declarations of Swift's
// own library this one has. API_JSON comes from `swift-api-digester -dump-sdk -module Swift -o ...`.
//
// A declaration is a type and a full name, such as `Array.append(_:)`, so overloads count once.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { fullNameOf, isNominalDecl, isValueDecl } from '../compiler/ast/decl-queries';
import type { Decl } from '../compiler/ast/decls';
import { makeSourceModule } from '../compiler/ast/source-module';
import type { TypeRepr } from '../compiler/ast/type-reprs';
import { Compilation, compilation, withCompilation } from '../compiler/basic/compilation';
import { parseSourceFile } from '../compiler/parse/parse';
import { filesUnder, root } from './build/paths';
import { expandTemplates } from './build/templates';

interface AbiNode {
  readonly name: string;
  readonly printedName: string;
  readonly declKind?: string;
  readonly isInternal?: boolean;
  readonly implicit?: boolean;
  readonly deprecated?: boolean;
  readonly children?: readonly AbiNode[];
}

/** The members of one of our types, or with the empty path of the module, and what it inherits. */
interface Scope {
  readonly names: Set<string>;
  readonly parents: Set<string>;
}

const ignoredKinds = ['Import', 'Macro', 'InfixOperator', 'PrefixOperator', 'PostfixOperator'];

/** The names in `node` and in its nested types, by type path. Deprecated ones don't count. */
function collectWanted(node: AbiNode, path: string, wanted: Map<string, Set<string>>): void {
  for (const child of node.children ?? []) {
    const { declKind, printedName } = child;
    if (!declKind || ignoredKinds.includes(declKind)) continue;
    if (child.isInternal || child.implicit || child.deprecated) continue;
    if (/^_|[(:]_\w/.test(printedName)) continue;
    wanted.set(path, (wanted.get(path) ?? new Set<string>()).add(normalized(printedName)));
    if (['Struct', 'Enum', 'Class', 'Protocol'].includes(declKind)) {
      collectWanted(child, joinPath(path, child.name), wanted);
    }
  }
}

function normalized(name: string): string {
  return name.replace(/^([^\w(]+)\(.*/, '$1').replace(/\(\)$/, '');
}

function joinPath(path: string, name: string): string {
  return path ? `${path}.${name}` : name;
}

function pathOf(repr: TypeRepr | undefined): string {
  return repr?.kind === 'namedType' ? joinPath(pathOf(repr.base), repr.name) : '';
}

function collectOurs(decls: readonly Decl[], path: string, scopes: Map<string, Scope>): void {
  const scopeAt = (key: string): Scope =>
    scopes.get(key) ?? scopes.set(key, { names: new Set(), parents: new Set() }).get(key)!;
  for (const decl of decls) {
    if (isValueDecl(decl)) {
      scopeAt(path).names.add(normalized(decl.kind === 'enumCase' ? decl.name : fullNameOf(decl)));
    }
    if (decl.kind === 'typeAlias') {
      scopeAt(joinPath(path, decl.name)).parents.add(pathOf(decl.underlyingType));
    }
    if (decl.kind !== 'extension' && !isNominalDecl(decl)) continue;
    const inner = decl.kind === 'extension' ? pathOf(decl.extendedType) : joinPath(path, decl.name);
    for (const parent of decl.inherited) scopeAt(inner).parents.add(pathOf(parent));
    collectOurs(decl.members, inner, scopes);
  }
}

function ourScopes(): Map<string, Scope> {
  const folder = join(root, 'stdlib/Swift');
  const sources = filesUnder(folder, '.swift').map((name) => ({
    name,
    text: readFileSync(name, 'utf8'),
  }));
  const conditions = {
    flags: new Set<string>(),
    os: 'Linux',
    arch: 'x86_64',
    canImport: () => false,
  };
  const scopes = new Map<string, Scope>();
  withCompilation(new Compilation(), () => {
    const module = makeSourceModule('Swift');
    for (const { name, text } of [...sources, ...expandTemplates(folder)]) {
      const buffer = compilation().sources.add(name, text);
      collectOurs(
        parseSourceFile(buffer, module, { isScript: false, conditions }).decls,
        '',
        scopes,
      );
    }
  });
  return scopes;
}

function has(scopes: Map<string, Scope>, path: string, name: string): boolean {
  const scope = scopes.get(path);
  if (!scope) return false;
  const inherits = (parent: string) =>
    parent !== '' && parent !== path && has(scopes, parent, name);
  return scope.names.has(name) || [...scope.parents].some(inherits);
}

const command = new Command('library-coverage')
  .argument('<api-json>')
  .option('--missing', 'list what is missing')
  .parse();
const wanted = new Map<string, Set<string>>();
const abi = JSON.parse(readFileSync(command.args[0], 'utf8')) as { ABIRoot: AbiNode };
collectWanted(abi.ABIRoot, '', wanted);

const scopes = ourScopes();
let total = 0;
let absent = 0;
for (const [path, names] of wanted) {
  const missing = [...names].filter((name) => !has(scopes, path, name));
  total += names.size;
  absent += missing.length;
  if (command.opts().missing && missing.length > 0) {
    console.log(`${path || '(module)'}: ${missing.join(' ')}`);
  }
}
const share = (100 * (1 - absent / total)).toFixed(1);
console.log(`${total - absent} of ${total} public declarations are present (${share}%)`);
