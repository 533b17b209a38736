/** Random statements, for the body of a function that may throw. */
import { arrayLoop } from './array-loops';
import { type Place, condition, expression, placesIn } from './expressions';
import { type Scope, type Type, type Variable, digest, intType, nested, spell } from './model';

export function block(scope: Scope, depth: number): string[] {
  return scope.random.several(2, 4, () => statement(scope, depth)).flat();
}

function braced(head: string, body: readonly string[], tail = '}'): string[] {
  return [`${head} {`, ...body.map((line) => `  ${line}`), tail];
}

function constant(scope: Scope, type: Type): Variable {
  return { name: scope.freshName(), type, isMutable: false };
}

function declare(scope: Scope, type: Type, value: string): string[] {
  const variable = { name: scope.freshName(), type, isMutable: !scope.random.oneIn(3) };
  scope.variables.push(variable);
  return [`${variable.isMutable ? 'var' : 'let'} ${variable.name}: ${spell(type)} = ${value}`];
}

export function declaration(scope: Scope): string[] {
  const type = scope.random.pick(scope.pool);
  return declare(scope, type, expression(scope, type, 2));
}

function statement(scope: Scope, depth: number): string[] {
  const { random } = scope;
  const places = placesIn(scope);
  if (places.length === 0 || random.oneIn(6)) return declaration(scope);
  if (random.oneIn(25)) return arrayLoop(random);
  const place = random.pick(places);
  const choice = random.below(depth > 0 ? 10 : 6);
  if (choice < 3 && place.isMutable) return mutation(scope, place);
  if (choice === 3 && scope.routines.length > 0) return call(scope);
  if (choice === 4 && random.oneIn(3)) return [`try check(${expression(scope, intType, 1)})`];
  return choice < 6
    ? [`record(${digest(place.text, place.type)})`]
    : control(scope, place, depth - 1);
}

function mutation(scope: Scope, { text, type }: Place): string[] {
  const { random } = scope;
  // The new value is computed first, so that no access overlaps the change.
  const using = (part: Type, change: (value: string) => string): string[] => {
    const value = constant(scope, part);
    return [
      `do { let ${value.name}: ${spell(part)} = ${expression(scope, part, 2)}; ${change(value.name)} }`,
    ];
  };
  if (type.kind === 'array' && random.oneIn(2)) {
    return using(type.element, (value) =>
      random.pick([`${text}.push(${value})`, `${text}[0] = ${value}`, `${text}.reverse()`]),
    );
  }
  if (type.kind === 'dictionary' && random.oneIn(2)) {
    const key = random.below(4);
    return using(type.element, (value) =>
      random.pick([
        `${text}[${key}] = ${value}`,
        `${text}[${key}] = nil`,
        `replace(&${text}[${key}, default: ${value}], ${value})`,
      ]),
    );
  }
  const assigned = expression(scope, type, 2);
  if (assigned !== text && random.oneIn(2)) return [`${text} = ${assigned}`];
  return using(type, (value) =>
    random.pick([`replace(&${text}, ${value})`, `try replaceOrThrow(&${text}, ${value})`]),
  );
}

function call(scope: Scope): string[] {
  const { name, params, result } = scope.random.pick(scope.routines);
  // Each inout argument is a variable of its own, so that it overlaps nothing.
  const setUp: string[] = [];
  const before = nested(scope);
  const args = params.map(({ type, isMutable }) => {
    const value = expression(before, type, 1);
    if (!isMutable) return value;
    const variable = { name: scope.freshName(), type, isMutable };
    setUp.push(`var ${variable.name}: ${spell(type)} = ${value}`);
    scope.variables.push(variable);
    return `&${variable.name}`;
  });
  return [...setUp, ...declare(scope, result, `try ${name}(${args.join(', ')})`)];
}

function control(scope: Scope, { text, type }: Place, depth: number): string[] {
  const { random } = scope;
  const body = (...added: Variable[]): string[] => block(nested(scope, ...added), depth);
  if (type.kind === 'enum') {
    const cases = type.fields.flatMap((field) => {
      const payload = constant(scope, field.type);
      return [
        `case .${field.name}(let ${payload.name}):`,
        ...body(payload).map((line) => `  ${line}`),
      ];
    });
    return braced(`switch ${text}`, [...cases, 'case .empty: break']);
  }
  if (type.kind === 'optional' || type.kind === 'array') {
    const element = constant(scope, type.element);
    return braced(
      type.kind === 'array' ? `for ${element.name} in ${text}` : `if let ${element.name} = ${text}`,
      body(element),
    );
  }
  const name = scope.freshName();
  return random.pick([
    () => [...braced(`if (${condition(scope, 1)})`, body(), '}'), ...braced('else', body())],
    () =>
      braced(`for ${name} in 0..<2`, [
        ...body({ name, type: intType, isMutable: false }),
        `if (${condition(scope, 0)}) { break }`,
      ]),
    () => braced('do', ['try check(1)', ...body()], '} catch { record(-1) }'),
    () => braced('do', [`defer { record(${digest(text, type)}) }`, ...body()]),
    () => [...braced(`func ${name}() throws`, body()), `try ${name}()`],
    () => [
      `let ${name} = { () throws -> Void in`,
      ...block(
        { ...scope, variables: scope.variables.filter(({ isInout }) => !isInout) },
        depth,
      ).map((line) => `  ${line}`),
      '}',
      `try twice(${name})`,
    ],
    () => ['try once { () throws -> Void in', ...body().map((line) => `  ${line}`), '}'],
  ])();
}
