import { expression } from './expressions';
import {
  type DeclaredType,
  type Routine,
  type Scope,
  type Type,
  digest,
  intType,
  randomType,
  spell,
  stringType,
} from './model';
import { Random } from './random';
import { block, declaration } from './statements';

/** The well-typed program of this seed, to follow support.swift. It prints checksums of all that it does. */
export function randomProgram(seed: number): string {
  const random = new Random(seed);
  let names = 0;
  const freshName = (): string => `v${names++}`;
  const declared: DeclaredType[] = [];
  for (const kind of random.several(3, 5, () =>
    random.pick(['struct', 'class', 'enum'] as const),
  )) {
    const fields = random.several(1, 3, (i) => ({
      name: `f${i}`,
      type: randomType(random, declared, [intType, stringType], 1),
    }));
    declared.push({ kind, name: `T${declared.length}`, fields });
  }
  const leaves = [intType, stringType, { kind: 'closure' }, { kind: 'existential' }] as const;
  const pool = random.several(4, 6, () => randomType(random, declared, leaves, 2));
  // The optimizer is freer in a program that cannot see objects die, so some count them and some do not.
  const deinit = random.oneIn(2) ? 'deinit { State.alive -= 1 }' : '';
  const lines = declared.flatMap((type) => declare(type, deinit, random));

  const routines: Routine[] = [];
  const scopeWith = (params: Routine['params']): Scope => ({
    random,
    declared,
    pool,
    routines: [...routines],
    variables: params.map((param) => ({ ...param, isInout: param.isMutable })),
    freshName,
  });
  for (const name of random.several(2, 3, (i) => `run${i}`)) {
    const params = random.several(0, 3, () => ({
      name: freshName(),
      type: random.pick(pool),
      isMutable: random.oneIn(4),
    }));
    const result = random.pick(pool);
    const scope = scopeWith(params);
    const body = [
      'try enter()',
      ...declaration(scope),
      ...block(scope, 2),
      `return ${expression(scope, result, 2)}`,
    ];
    const list = params.map(
      ({ name, type, isMutable }) => `_ ${name}: ${passing(type, isMutable)}`,
    );
    lines.push(
      `${random.oneIn(3) ? '@inline(never) ' : ''}func ${name}(${list.join(', ')}) throws -> ${spell(result)} {`,
    );
    lines.push(...body.map((line) => `  ${line}`), '}');
    routines.push({ name, params, result });
  }
  for (const { name, params, result } of routines) {
    const variables = params.map(
      ({ name, type }) => `var ${name}: ${spell(type)} = ${expression(scopeWith([]), type, 1)}`,
    );
    const args = params.map(({ name, isMutable }) => (isMutable ? `&${name}` : name));
    lines.push('for _ in 0..<3 {', ...variables.map((line) => `  ${line}`));
    lines.push(
      `  do { let result = try ${name}(${args.join(', ')}); record(${digest('result', result)}) } catch { print(error) }`,
    );
    lines.push(
      ...params.map(({ name, type }) => `  record(${digest(name, type)})`),
      '}',
      'print(State.total, State.alive)',
    );
  }
  return `${lines.join('\n')}\n`;
}

function passing(type: Type, isMutable: boolean): string {
  if (isMutable) return `inout ${spell(type)}`;
  return type.kind === 'closure' ? `@escaping ${spell(type)}` : spell(type);
}

function declare({ kind, name, fields }: DeclaredType, deinit: string, random: Random): string[] {
  if (kind === 'enum') {
    return [
      `${random.oneIn(3) ? 'indirect ' : ''}enum ${name}: Digestible {`,
      `  case empty, ${fields.map((field) => `${field.name}(${spell(field.type)})`).join(', ')}`,
      '  var digest: Int {',
      '    switch self {',
      ...fields.map(
        (field) => `    case .${field.name}(let payload): return ${digest('payload', field.type)}`,
      ),
      '    case .empty: return 3',
      '    }',
      '  }',
      '}',
    ];
  }
  const sum = fields.reduce(
    (total, field) => `mix(${total}, ${digest(field.name, field.type)})`,
    '5',
  );
  const members = [
    ...fields.map((field) => `  var ${field.name}: ${spell(field.type)}`),
    `  var digest: Int { ${sum} }`,
  ];
  if (kind === 'struct') return [`struct ${name}: Digestible {`, ...members, '}'];
  const params = fields.map((field) => `${field.name}: ${spell(field.type)}`).join(', ');
  const assignments = fields.map((field) => `self.${field.name} = ${field.name}`).join('; ');
  return [
    `class ${name}: Digestible {`,
    ...members,
    `  init(${params}) { ${assignments}; State.alive += 1 }`,
    `  ${deinit}`,
    '}',
    `final class Sub${name}: ${name} { override var digest: Int { mix(super.digest, 9) } }`,
  ];
}
