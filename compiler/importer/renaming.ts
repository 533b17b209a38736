// What `swift_name` makes of a function: `f(x:)`, `Type.method(self:x:)`, `Type.init(x:)`, or an
// accessor such as `getter:Type.property(self:)`.
import { bareType, type CFunction } from './c-tree';
import { resultAttribute, type Signature } from './functions';
import { identifier, type Translation } from './translation';

function declareIn(translation: Translation, owner: string | undefined, member: string): void {
  translation.swift += owner ? `extension ${owner} {\n  ${member}\n}\n` : `${member}\n`;
}

/** Declares what `swiftName` asks for, in terms of the function `target`. */
export function declareRenamed(
  translation: Translation,
  decl: CFunction,
  swiftName: string,
  target: string,
  { parameters, result }: Signature,
): void {
  const [, accessor, owner, name, labelList = ''] =
    /^(?:(\w+):)?(?:(\w+)\.)?(\w+)(?:\((.*)\))?$/.exec(swiftName)!;
  const labels = labelList.split(':');
  const selfIndex = labels.indexOf('self');
  const selfType = selfIndex >= 0 ? bareType(decl.type.parameters[selfIndex]) : undefined;
  const takesAddress = selfType?.kind === 'pointer' && parameters[selfIndex].includes(`<${owner}>`);
  const isMutating = takesAddress && !selfType.isConstant;
  const scope = owner && selfIndex < 0 ? 'static ' : '';
  const mutating = isMutating ? 'mutating ' : '';

  const self = isMutating ? '&self' : takesAddress ? '$0' : 'self';
  const passed = parameters.map((_, index) => (index === selfIndex ? self : `a${index}`));
  let call = `${target}(${passed.join(', ')})`;
  if (self === '$0') call = `Swift.withUnsafePointer(to: self) { ${call} }`;

  if (accessor) {
    const key = `${owner}.${name}`;
    const property = translation.properties.get(key) ?? { owner, accessors: [] };
    translation.properties.set(key, property);
    if (accessor === 'getter') {
      property.head = `public ${scope}var ${identifier(name)}: ${result}`;
      property.accessors.push(`${mutating}get { return ${call} }`);
    } else {
      const modifier = selfIndex >= 0 && !isMutating ? 'nonmutating ' : '';
      property.accessors.push(`${modifier}set(a${selfIndex === 0 ? 1 : 0}) { ${call} }`);
    }
    return;
  }
  const list = parameters.flatMap((type, index) => {
    const label = labels[index] && labels[index] !== '_' ? identifier(labels[index]) : '_';
    return index === selfIndex ? [] : `${label} a${index}: ${type}`;
  });
  const head = `public ${scope}${mutating}func ${identifier(name)}(${list.join(', ')}) -> ${result}`;
  const member =
    name === 'init'
      ? `public init(${list.join(', ')}) { self = ${call} }`
      : `${resultAttribute(decl)}${head} { return ${call} }`;
  declareIn(translation, owner, member);
}

/** Runs when all functions have been translated. A setter without a getter declares nothing. */
export function declareProperties(translation: Translation): void {
  for (const { owner, head, accessors } of translation.properties.values())
    if (head) declareIn(translation, owner, `${head} { ${accessors.join(' ')} }`);
}
