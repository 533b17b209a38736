/** The output of `-dump-parse`: the syntax tree as indented S-expressions. */
import { fullNameOf } from './decl-queries';
import type { Argument } from './expressions';
import { printType } from './print-type';
import { forEachChild, type SyntaxNode } from './walk';

/** One line for each node: its kind, then whatever it holds besides children. */
export function dumpSyntax(root: SyntaxNode): string {
  let text = '';
  const dump = (node: SyntaxNode, indent: string): void => {
    const kind = node.kind.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const details = [...detailsOf(node), ...marksOf(node)].filter(Boolean);
    text += `${indent}(${[kind, ...details].join(' ')}`;
    forEachChild(node, (child) => {
      text += '\n';
      dump(child, `${indent}  `);
    });
    text += ')';
  };
  dump(root, '');
  return `${text}\n`;
}

type Detail = string | false | undefined;

const quoted = (text: string): string => JSON.stringify(text);

function labelsOf(items: readonly Pick<Argument, 'label'>[]): Detail {
  const isLabeled = items.some(({ label }) => label !== undefined);
  return isLabeled && `labels=${items.map(({ label }) => `${label ?? '_'}:`).join('')}`;
}

/** What several kinds of node have in common: modifiers, effects, statement labels. */
function marksOf(node: SyntaxNode): Detail[] {
  const marks: Detail[] = [];
  if ('modifiers' in node && node.kind !== 'var') {
    marks.push(...node.modifiers.map(({ name, detail }) => (detail ? `${name}(${detail})` : name)));
  }
  if ('effects' in node) {
    const { isAsync, throws } = node.effects;
    marks.push(isAsync && 'async', throws !== 'none' && throws);
  }
  if ('label' in node && typeof node.label === 'object') marks.push(`label=${node.label.name}`);
  if ('isImplicit' in node) marks.push(node.isImplicit && 'implicit');
  return marks;
}

function detailsOf(node: SyntaxNode): Detail[] {
  switch (node.kind) {
    case 'sourceFile':
      return [quoted(node.path)];
    case 'func':
    case 'subscript':
    case 'enumCase':
    case 'macro':
      return [quoted(fullNameOf(node))];
    case 'init':
      return [quoted(fullNameOf(node)), node.failability !== 'none' && node.failability];
    case 'class':
      return [quoted(node.name), node.isActor && 'actor'];
    case 'accessor':
      return [node.accessorKind];
    case 'var':
      return [quoted(node.name), node.isLet && 'let'];
    case 'param':
      return [quoted(node.name), node.specifier, node.isVariadic && 'variadic'];
    case 'import':
      return [node.importKind, quoted(node.path.map(({ name }) => name).join('.'))];
    case 'operator':
      return [quoted(node.name), node.fixity, node.precedenceGroup?.name];
    case 'precedenceGroup':
      return [
        quoted(node.name),
        `associativity=${node.associativity}`,
        node.isAssignment && 'assignment',
        ...node.higherThan.map(({ name }) => `higherThan=${name}`),
        ...node.lowerThan.map(({ name }) => `lowerThan=${name}`),
      ];
    case 'attribute':
      return [`@${node.name}`, ...node.arguments.map(quoted)];
    case 'availabilityCondition':
      return [node.isNegated && 'negated', ...node.platforms.map(quoted)];
    case 'for':
      return [node.hasTry && 'try', node.hasAwait && 'await', node.hasCase && 'case'];
    case 'caseClause':
      return [node.introducer];
    case 'break':
    case 'continue':
      return [node.target?.name];
    case 'integerLiteral':
    case 'integerType':
    case 'booleanLiteral':
      return [String(node.value)];
    case 'floatLiteral':
      return [node.text];
    case 'stringLiteral':
      return [quoted(node.value)];
    case 'regexLiteral':
      return [quoted(node.pattern)];
    case 'name':
    case 'member':
    case 'implicitMember': {
      const labels = node.labels?.map((label) => `${label ?? '_'}:`).join('');
      const module = node.moduleSelector && `module=${node.moduleSelector.name}`;
      return [quoted(labels ? `${node.name}(${labels})` : node.name), module];
    }
    case 'call':
    case 'subscriptExpr':
    case 'interpolation':
      return [labelsOf(node.args), node.args.some((each) => each.isTrailing) && 'trailing'];
    case 'tuple':
    case 'tuplePattern':
    case 'tupleType':
      return [labelsOf(node.elements)];
    case 'try':
      return [node.flavor];
    case 'unary':
      return [node.operator.fixity];
    case 'cast':
      return [node.castKind];
    case 'sequence':
      return node.rest.map((item) => (item.kind === 'cast' ? item.castKind : item.kind));
    case 'keyPath':
      return node.components.map((each) => (each.kind === 'property' ? each.name : each.kind));
    case 'functionType':
      return node.params.flatMap(({ specifier, isVariadic }, index) => [
        specifier && `${index}=${specifier}`,
        isVariadic && `${index}=variadic`,
      ]);
    case 'resolved':
      return [quoted(printType(node.type))];
    case 'binding':
    case 'extension':
    case 'deinit':
      return [];
    default:
      return 'name' in node ? [quoted(node.name)] : [];
  }
}
