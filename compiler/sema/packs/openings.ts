/**
 * The current element of each pack inside an expression `repeat ...`. Its type is known only while
 * the program runs, just as the type inside an existential is, so it is an opened archetype.
 */
import type { DeclContext } from '../../ast/decls';
import {
  type GenericSignature,
  type Requirement,
  freshOpening,
  mapRequirement,
  openedEnvironment,
} from '../../ast/generics';
import type { SourceRange } from '../../ast/node';
import { containsType } from '../../ast/type-transform';
import {
  type ArchetypeType,
  type GenericParamType,
  type Type,
  TypeFlags,
  genericParamType,
} from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import type { Location } from '../../basic/source';
import { nextDepthOf } from '../decls/generic-params';
import { genericSignatureOf } from '../decls/signature';
import { buildSignature } from '../generics/signature';
import {
  contextArgsOf,
  mapIntoContext,
  mapIntoEnvironment,
  mapOutOfContext,
  transformType,
} from '../generics/substitute';
import { abstractPattern, packParametersOf, rootOf } from './elements';

export interface OpenedPack {
  readonly root: GenericParamType;
  readonly pack: Type;
  /** An archetype of its own, unless the requirements make it the same as an earlier element. */
  readonly element: Type;
  readonly environment: ArchetypeType['environment'];
}

/** The packs that one expansion goes through. They are opened as they are first mentioned. */
export class ElementScope {
  readonly packs: OpenedPack[] = [];

  constructor(
    readonly range: SourceRange,
    private readonly context: DeclContext,
  ) {}

  /** The current element of `pack`, which is a pack parameter or an associated type of one. */
  elementOf(pack: Type): Type {
    const root = rootOf(pack);
    if (!root) return pack;
    const { environment } = this.packs.find((opened) => opened.root === root) ?? this.open(root);
    const own = environment.signature.params.at(-1)!;
    return mapIntoEnvironment(environment, withRoots(mapOutOfContext(pack), [root], [own]));
  }

  /** The expansion of `pattern`, which has this scope's elements in it. */
  abstract(pattern: Type): Type {
    const signature = genericSignatureOf(this.context);
    return abstractPattern(pattern, this.packs[0].pack, (part) => {
      const opened =
        part.kind === 'archetype' &&
        this.packs.find(({ environment }) => environment === part.environment);
      if (!opened) return undefined;
      const own = opened.environment.signature.params.at(-1)!;
      return mapIntoContext(signature, withRoots(part.interfaceType, [own], [opened.root]));
    });
  }

  /** The element has a parameter of its own, of which all is required that is of the pack. */
  private open(root: GenericParamType): OpenedPack {
    const signature = genericSignatureOf(this.context);
    const previous = this.packs.at(-1);
    const outer: GenericSignature = previous?.environment.signature ?? signature;
    const outerArgs = previous
      ? [...previous.environment.outerArgs, previous.element]
      : contextArgsOf(signature);
    const param = genericParamType(nextDepthOf(outer), 0);
    const roots = [...this.packs.map((opened) => opened.root), root];
    const params = [...outer.params, param];
    const unopened = packParametersOf(this.context).filter((pack) => !roots.includes(pack));
    const mentions = (requirement: Requirement, among: readonly Type[]): boolean =>
      [requirement.subject, ...('other' in requirement ? [requirement.other] : [])].some((type) =>
        containsType(type, (part) => among.includes(part)),
      );
    const requirements = signature.requirements
      .filter((requirement) => mentions(requirement, [root]) && !mentions(requirement, unopened))
      .map((requirement) =>
        mapRequirement(requirement, (type) => withRoots(type, roots, params.slice(-roots.length))),
      );
    const name = `each ${signature.names[signature.params.indexOf(root)]}`;
    const extended = buildSignature(
      params,
      [...outer.names, name],
      [...outer.requirements, ...requirements],
    );
    const environment = openedEnvironment(freshOpening(), extended, outerArgs);
    const opened = {
      root,
      pack: mapIntoContext(signature, root),
      element: mapIntoEnvironment(environment, param),
      environment,
    };
    this.packs.push(opened);
    return opened;
  }
}

function withRoots(
  type: Type,
  roots: readonly GenericParamType[],
  replacements: readonly Type[],
): Type {
  return transformType(type, TypeFlags.Parameter, (part) =>
    part.kind === 'genericParam' ? replacements[roots.indexOf(part)] : undefined,
  );
}

const scopes = perCompilation(() => new Map<SourceRange, ElementScope>());

/** The scope of the expression `repeat ...` that `range` is. */
export function elementScopeOf(range: SourceRange, context: DeclContext): ElementScope {
  let scope = scopes().get(range);
  if (!scope) scopes().set(range, (scope = new ElementScope(range, context)));
  return scope;
}

/** The scope of the innermost expression `repeat ...` around `location`. */
export function elementScopeAt(location: Location): ElementScope | undefined {
  let innermost: ElementScope | undefined;
  for (const scope of scopes().values()) {
    const { start, end } = scope.range;
    if (start <= location && location < end && (!innermost || start > innermost.range.start))
      innermost = scope;
  }
  return innermost;
}
