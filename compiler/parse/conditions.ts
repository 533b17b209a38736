/** The conditions of `#if`, which are evaluated as they are parsed. */
import { swift6Features } from '../ast/features';
import { isBuiltinAttribute } from './attributes';
import { directives } from './diagnostics';
import { expectCloser, type Parser } from './parser';
import { isOperator, plainStringValue } from './tokens';

/** What `#if` can ask about. */
export interface BuildConditions {
  /** The names given with `-D`. */
  readonly flags: ReadonlySet<string>;
  /** As `os(...)` and `arch(...)` spell them: `Linux`, `x86_64`, `arm64`. */
  readonly os: string;
  readonly arch: string;
  /** The `-swift-version`; 5 if absent. */
  readonly languageMode?: 5 | 6;
  /** The upcoming and experimental features that have been turned on. */
  readonly features?: ReadonlySet<string>;
  canImport(moduleName: string): boolean;
}

const compilerVersion = [6, 0, 3];
const languageVersions = { 5: [5, 10], 6: compilerVersion };

/** Parses the condition after `#if` or `#elseif`, and says whether it holds. */
export function parseBuildCondition(p: Parser, build: BuildConditions): boolean {
  p.descend();
  let holds = parseConjunction(p, build);
  while (p.acceptOperatorPrefix('||')) {
    if (!holds) holds = parseConjunction(p, build);
    else
      do skipOperand(p);
      while (p.acceptOperatorPrefix('&&'));
  }
  p.depth--;
  return holds;
}

function parseConjunction(p: Parser, build: BuildConditions): boolean {
  let holds = parseNegation(p, build);
  while (p.acceptOperatorPrefix('&&')) {
    if (holds) holds = parseNegation(p, build);
    else skipOperand(p);
  }
  return holds;
}

/** An operand that cannot matter may use conditions that only a later compiler knows. */
function skipOperand(p: Parser): void {
  while (p.acceptOperatorPrefix('!') || p.acceptPostfix('!'));
  if (p.at('identifier') || p.at('true') || p.at('false')) p.advance();
  else if (!p.at('(')) p.fail(directives.invalidCondition());
  if (p.at('(') && !p.token.startsLine) p.skip();
}

function parseNegation(p: Parser, build: BuildConditions): boolean {
  let isNegated = false;
  while (p.acceptOperatorPrefix('!') || p.acceptPostfix('!')) isNegated = !isNegated;
  return parseAtom(p, build) !== isNegated;
}

function parseAtom(p: Parser, build: BuildConditions): boolean {
  const { token } = p;
  if (p.accept('true') || p.accept('false')) return token.kind === 'true';
  if (p.accept('(')) {
    const holds = parseBuildCondition(p, build);
    expectCloser(p, token, 'conditional compilation expression');
    return holds;
  }
  if (!p.accept('identifier')) {
    p.fail(directives.invalidCondition());
    return false;
  }
  if (!p.at('(') || p.token.startsLine) return build.flags.has(token.text);

  const opener = p.advance();
  const takesName = !/swift|compiler/.test(token.text);
  if (takesName && !p.at('identifier'))
    p.report(token.start, directives.invalidArgument(token.text));
  const holds = testPlatform(p, token.text, build);
  if (holds === undefined) p.report(token.start, directives.unknownFunction(token.text));
  if (takesName || token.text.startsWith('_')) p.skipTo(opener.closer);
  expectCloser(p, opener, 'platform condition');
  return holds ?? false;
}

/** Evaluates `name(...)`, whose argument starts at the current token. */
function testPlatform(p: Parser, name: string, build: BuildConditions): boolean | undefined {
  const argument = p.token.text;
  const mode = build.languageMode ?? 5;
  switch (name) {
    case 'os':
      return argument === build.os;
    case 'arch':
      return argument === build.arch;
    case 'canImport':
      return build.canImport(argument);
    case 'swift':
      return testVersion(p, languageVersions[mode]);
    case 'compiler':
      return testVersion(p, compilerVersion);
    case '_compiler_version':
      // Only a vendor's builds have such a version, and the others count as later than all.
      if (!/^\d{1,7}(\.(\*|\d{1,3})){0,4}$/.test(plainStringValue(p.token) ?? '0'))
        p.report(p.token.start, directives.invalidArgument(name));
      return true;
    case 'hasFeature':
      return build.features?.has(argument) === true || (mode === 6 && swift6Features.has(argument));
    case 'hasAttribute':
      return isBuiltinAttribute(argument) && !argument.startsWith('__');
    case 'targetEnvironment':
      return false;
    case '_endian':
      return argument === 'little';
    case '_pointerBitWidth':
      return argument === '_64';
    case '_hasAtomicBitWidth':
      return ['_8', '_16', '_32', '_64', '_128'].includes(argument);
    case '_runtime':
      if (!['_Native', '_ObjC', '_multithreaded'].includes(argument))
        p.report(p.token.start, directives.invalidArgument(name));
      return argument === '_Native' || argument === '_multithreaded';
    case '_ptrauth':
      return argument === '_none';
    default:
      return undefined;
  }
}

function testVersion(p: Parser, actual: readonly number[]): boolean {
  const wantsAtLeast = isOperator(p.token, '>=');
  let text = '';
  if (wantsAtLeast || isOperator(p.token, '<')) {
    p.advance();
    while (p.at('integer') || p.at('float') || p.at('.')) text += p.advance().text;
  }
  if (text === '') {
    p.fail(directives.invalidVersion());
    return false;
  }
  const differences = text.split('.').map((part, index) => (actual.at(index) ?? 0) - Number(part));
  const isAtLeast = (differences.find((difference) => difference !== 0) ?? 0) >= 0;
  return isAtLeast === wantsAtLeast;
}
