/** The mangling of declarations and of the contexts that they stand in. */
import { basename } from 'node:path';
import { hasModifier } from '../ast/attributes';
import {
  isLocalDecl,
  isNominalDecl,
  isStaticDecl,
  isTypeContext,
  moduleOf,
  sourceFileOf,
} from '../ast/decl-queries';
import type {
  AccessorKind,
  DeclContext,
  ExtensionDecl,
  FuncDecl,
  InitDecl,
  InitializerContext,
  NominalDecl,
  ParamDecl,
  ProtocolDecl,
  StorageDecl,
  SubscriptDecl,
  ValueDecl,
  VarDecl,
} from '../ast/decls';
import type { ModuleDecl, SourceFile } from '../ast/module';
import type { FunctionType } from '../ast/types';
import { internalError } from '../basic/errors';
import { request } from '../basic/request';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { genericSignatureOf } from '../sema/decls/signature';
import { accessLevelOf } from '../sema/lookup/access';
import { nominalOf } from '../sema/lookup/context';
import type { AccessorRole } from './entity';
import {
  addedRequirements,
  appendAddedGenerics,
  appendFunctionSignature,
  appendType,
} from './mangle-types';
import { index, type Mangler } from './mangler';
import { operatorCharacters, operatorLetters, standardTypeLetters } from './standard-types';

export function appendModule(m: Mangler, { name }: ModuleDecl): void {
  if (name === 'Swift') m.append('s');
  else m.appendIdentifier(name);
}

function tryStandardType(m: Mangler, { name, parent }: NominalDecl): boolean {
  const isInLibrary = parent.kind === 'sourceFile' && parent.module.name === 'Swift';
  const letters = isInLibrary ? standardTypeLetters.get(name) : undefined;
  if (letters) m.appendStandard(letters);
  return letters !== undefined;
}

const nominalOperators = { struct: 'V', enum: 'O', class: 'C', protocol: 'P' } as const;

/** A type declaration, without generic arguments. */
export function appendNominal(m: Mangler, decl: NominalDecl): void {
  if (tryStandardType(m, decl) || m.tryReference(decl)) return;
  appendQualifiedName(m, decl);
  m.append(nominalOperators[decl.kind]);
  m.remember(decl);
}

/** A protocol where nothing else can stand, which needs no operator. */
export function appendProtocol(m: Mangler, decl: ProtocolDecl): void {
  if (!tryStandardType(m, decl)) appendQualifiedName(m, decl);
}

export function appendContext(m: Mangler, context: DeclContext): void {
  switch (context.kind) {
    case 'sourceFile':
    case 'topLevelCode':
      return appendModule(m, moduleOf(context));
    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol':
      return appendNominal(m, context);
    case 'extension':
      return appendExtension(m, context);
    case 'closure':
      // The position alone tells closures apart, so their types need not be known.
      appendContext(m, context.parent);
      return m.append(`yycfU${index(context.discriminator)}`);
    case 'initializer':
      return appendInitializerContext(m, context);
    case 'typeAlias':
    case 'macro':
      return appendContext(m, context.parent);
    default:
      return appendDecl(m, context);
  }
}

function appendExtension(m: Mangler, extension: ExtensionDecl): void {
  const nominal = nominalOf(extension) ?? internalError('mangling an unbound extension');
  appendNominal(m, nominal);
  const signature = genericSignatureOf(extension);
  const outer = genericSignatureOf(nominal);
  const isPartOfType =
    nominal.kind !== 'protocol' &&
    moduleOf(nominal) === moduleOf(extension) &&
    addedRequirements(signature, outer).length === 0;
  if (isPartOfType) return;
  appendModule(m, moduleOf(extension));
  appendAddedGenerics(m, signature, outer);
  m.append('E');
}

function appendInitializerContext(m: Mangler, { owner, parent }: InitializerContext): void {
  if (owner.kind === 'param') {
    appendContext(m, parent);
    m.append(`fA${index('params' in parent ? parent.params.indexOf(owner) : 0)}`);
  } else if (owner.variables.length > 0) {
    appendStorage(m, owner.variables[0], 'p');
    m.append('fi');
  } else {
    appendContext(m, parent);
    m.append(`yycfu${index(owner.start)}`);
  }
}

/** Tells the private declarations of `file` from those of the module's other files. */
const fileDiscriminatorOf = request('fileDiscriminator', (file: SourceFile): string => {
  const name = basename(file.path);
  const position = file.module.files.filter(({ path }) => basename(path) === name).indexOf(file);
  // Loaded here, since it takes a while and most programs never get here.
  const hash = process.getBuiltinModule('node:crypto').createHash('md5');
  hash.update(file.module.name + name + (position > 0 ? String(position) : ''));
  return `_${hash.digest('hex').toUpperCase()}`;
});

function isFilePrivate(decl: ValueDecl): boolean {
  const level = accessLevelOf(decl);
  return level === 'private' || level === 'fileprivate';
}

/** Appends the file's name and `operator` if `decl` is private, and its context is not already. */
function appendFileDiscriminator(m: Mangler, decl: ValueDecl, operator: string): void {
  if (!isFilePrivate(decl)) return;
  const owner = isTypeContext(decl.parent) ? nominalOf(decl.parent) : undefined;
  if (owner && (isLocalDecl(owner) || isFilePrivate(owner))) return;
  m.appendIdentifier(fileDiscriminatorOf(sourceFileOf(decl)));
  m.append(operator);
}

export function appendQualifiedName(m: Mangler, decl: ValueDecl): void {
  appendContext(m, decl.parent);
  if (isDerivedEquality(decl)) m.appendIdentifier(derivedEqualityName(decl));
  else if (decl.kind === 'func' && decl.isOperator) appendOperatorName(m, decl);
  else m.appendIdentifier(decl.name);
  if (isLocalDecl(decl)) m.append(`L${index(decl.discriminator)}`);
  else appendFileDiscriminator(m, decl, 'LL');
}

/** A resilient module may replace a derived `==` by a written one, so there it has the usual name. */
function isDerivedEquality(decl: ValueDecl): boolean {
  return decl.isImplicit && decl.name === '==' && !moduleOf(decl).options.isResilient;
}

function derivedEqualityName({ parent }: ValueDecl): string {
  return `__derived_${isTypeContext(parent) ? nominalOf(parent)?.kind : ''}_equals`;
}

function appendOperatorName(m: Mangler, decl: FuncDecl): void {
  const letters = Array.from(
    decl.name,
    (character) => operatorLetters[operatorCharacters.indexOf(character)] ?? character,
  );
  m.appendIdentifier(letters.join(''));
  m.append(hasModifier(decl, 'prefix') ? 'op' : hasModifier(decl, 'postfix') ? 'oP' : 'oi');
}

/** Appends labels and function signature. Says whether generics followed, after `beforeGenerics`. */
function appendCallable(
  m: Mangler,
  decl: FuncDecl | InitDecl | SubscriptDecl,
  beforeGenerics: string,
): boolean {
  const labels = appendLabels(m, decl.params);
  const outerDecl = m.currentDecl;
  m.currentDecl = decl;
  appendFunctionSignature(m, interfaceTypeOf(decl) as FunctionType, labels);
  m.currentDecl = outerDecl;
  m.append(beforeGenerics);
  return appendAddedGenerics(m, genericSignatureOf(decl), genericSignatureOf(decl.parent));
}

function appendLabels(m: Mangler, params: readonly ParamDecl[]): 'labeled' | 'unlabeled' {
  if (params.every(({ label }) => label === undefined)) {
    if (params.length > 0) m.append('y');
    return 'unlabeled';
  }
  for (const { label } of params) {
    if (label === undefined) m.append('_');
    else m.appendIdentifier(label);
  }
  return 'labeled';
}

/** Initializers and subscripts have a type in place of a name. */
function appendNameless(m: Mangler, decl: InitDecl | SubscriptDecl): void {
  appendContext(m, decl.parent);
  if (appendCallable(m, decl, 'c')) m.append('u');
  appendFileDiscriminator(m, decl, 'Ll');
}

export function appendFunction(m: Mangler, decl: FuncDecl): void {
  appendQualifiedName(m, decl);
  appendCallable(m, decl, '');
  m.append(isStaticDecl(decl) ? 'FZ' : 'F');
}

export function appendInit(m: Mangler, decl: InitDecl, part: 'allocator' | 'initializer'): void {
  appendNameless(m, decl);
  m.append(part === 'allocator' ? 'fC' : 'fc');
}

export const accessorOperators: Readonly<Record<AccessorRole, string>> = {
  get: 'g',
  set: 's',
  read: 'r',
  modify: 'M',
  willSet: 'w',
  didSet: 'W',
  address: 'lu',
  mutableAddress: 'au',
};

const writtenAccessorOperators: Readonly<Record<AccessorKind, string>> = {
  get: accessorOperators.get,
  set: accessorOperators.set,
  _read: accessorOperators.read,
  _modify: accessorOperators.modify,
  willSet: accessorOperators.willSet,
  didSet: accessorOperators.didSet,
  unsafeAddress: accessorOperators.address,
  unsafeMutableAddress: accessorOperators.mutableAddress,
  init: 'i',
};

export function appendVariable(m: Mangler, decl: VarDecl): void {
  appendQualifiedName(m, decl);
  const type = interfaceTypeOf(decl);
  if (type.kind === 'function' && type.params.length > 0) m.append('y');
  const outerDecl = m.currentDecl;
  m.currentDecl = decl;
  appendType(m, type);
  m.currentDecl = outerDecl;
  m.append('v');
}

/** An accessor of `decl`, or with the operator `p` the storage itself. */
export function appendStorage(m: Mangler, decl: StorageDecl, accessor: string): void {
  if (decl.kind === 'subscript') {
    appendNameless(m, decl);
    m.append('i');
  } else {
    appendVariable(m, decl);
  }
  m.append(isStaticDecl(decl) ? `${accessor}Z` : accessor);
}

/** `decl` itself, as the context of something else. */
export function appendDecl(m: Mangler, decl: ValueDecl): void {
  switch (decl.kind) {
    case 'func':
      return appendFunction(m, decl);
    case 'init':
      return appendInit(m, decl, decl.parent.kind === 'class' ? 'initializer' : 'allocator');
    case 'deinit':
      appendContext(m, decl.parent);
      return m.append('fd');
    case 'accessor':
      return appendStorage(m, decl.storage, writtenAccessorOperators[decl.accessorKind]);
    case 'var':
    case 'subscript':
      return appendStorage(m, decl, 'p');
    case 'enumCase': {
      // A case is a function from the enum's metatype to its value or constructor.
      appendQualifiedName(m, decl);
      if (appendLabels(m, decl.params) === 'unlabeled' && decl.params.length === 0) m.append('y');
      const type = interfaceTypeOf(decl);
      appendType(m, type);
      appendType(m, type.kind === 'function' ? type.result : type);
      return m.append('mF');
    }
    default:
      if (isNominalDecl(decl)) return appendNominal(m, decl);
      return internalError(`a ${decl.kind} has no symbol`);
  }
}

/** The declaration that an opaque result type belongs to. */
export function appendOpaqueOwner(m: Mangler, decl: ValueDecl): void {
  appendDecl(m, decl);
  m.append('QO');
}
