/** Writes the text of one LLVM function. */
import type { Region } from './aliasing';
import type { IRModule } from './ir-module';

export type IRType = `i${number}` | 'ptr' | 'half' | 'float' | 'double' | 'x86_fp80';

/** A register (`%name`) or a constant, without its type. */
export type Operand = string;

/** An operand after its type, as in an argument list. */
export type Argument = string;

export type Label = string;

export function isRegister(operand: Operand): boolean {
  return operand[0] === '%';
}

export function zeroOf(type: IRType): Operand {
  return type === 'ptr' ? 'null' : type[0] === 'i' ? '0' : 'zeroinitializer';
}

export function integerConstant(type: IRType, value: number | bigint): Operand {
  if (type !== 'ptr') return `${value}`;
  return value === 0 || value === 0n ? 'null' : `inttoptr (i64 ${value} to ptr)`;
}

export function bitWidthOf(type: IRType): number {
  if (type === 'ptr' || type === 'double') return 64;
  if (type[0] === 'i') return Number(type.slice(1));
  return type === 'float' ? 32 : type === 'half' ? 16 : 80;
}

/** The bytes that a value of `type` takes in a record, which is also its alignment. */
export function slotSizeOf(type: IRType): number {
  return type === 'x86_fp80' ? 16 : bitWidthOf(type) / 8;
}

/** The type that a function returns several values as. */
export function resultTypeOf(types: readonly IRType[]): string {
  return types.length === 0 ? 'void' : types.length === 1 ? types[0] : `{${types.join(', ')}}`;
}

/**
 * The calling convention and result type of a function. By C's convention, x86-64 would return a third
 * float on the x87 stack, which is slow and changes signalling NaNs.
 */
export function resultClauseOf(types: readonly IRType[]): string {
  const hasManyFloats =
    types.length > 2 && types.filter((type) => type !== 'ptr' && type[0] !== 'i').length > 2;
  return hasManyFloats ? `swiftcc ${resultTypeOf(types)}` : resultTypeOf(types);
}

export class IRBuilder {
  /** The block being written. */
  block: Label = 'entry';
  /** What follows each instruction: its source location, in a function with debug information. */
  suffix = '';
  /** Where instructions go. `into` changes it for a while. */
  private lines: string[] = [];
  private allocations = '';
  private nextName = 0;
  /** The `i1` behind each Bool that came from one. */
  private readonly conditions = new Map<Operand, Operand>();

  constructor(readonly module: IRModule) {}

  emit(instruction: string): void {
    this.lines.push(`  ${instruction}${this.suffix}\n`);
  }

  /** Adds a line that is no instruction. */
  annotate(record: string): void {
    this.lines.push(`  ${record}\n`);
  }

  newRegister(): Operand {
    return `%v${this.nextName++}`;
  }

  /** Emits an instruction that has a result. */
  define(instruction: string, register = this.newRegister()): Operand {
    this.lines.push(`  ${register} = ${instruction}${this.suffix}\n`);
    return register;
  }

  /** Defines `register`, which earlier text may use already, as the pointer `value`. */
  rename(value: Operand, register: Operand): void {
    this.define(`bitcast ptr ${value} to ptr`, register);
  }

  /** Marks this place, for instructions that are known only later. */
  reserve(): number {
    return this.lines.push('') - 1;
  }

  /** Adds what `write` emits, which must not branch, at a reserved place. */
  into(place: number, write: () => void): void {
    const { lines, suffix } = this;
    this.lines = [];
    this.suffix = '';
    write();
    this.suffix = suffix;
    lines[place] += this.lines.join('');
    this.lines = lines;
  }

  newLabel(): Label {
    return `b${this.nextName++}`;
  }

  startBlock(label: Label): void {
    this.block = label;
    this.lines.push(`${label}:\n`);
  }

  jump(target: Label): void {
    this.emit(`br label %${target}`);
  }

  branch(condition: Operand, ifTrue: Label, ifFalse: Label): void {
    this.emit(`br i1 ${condition}, label %${ifTrue}, label %${ifFalse}`);
  }

  /** Runs what `then` or `otherwise` emits, and continues after both. */
  choose(condition: Operand, then: () => void, otherwise?: () => void): void {
    const first = this.newLabel();
    const end = this.newLabel();
    const second = otherwise ? this.newLabel() : end;
    this.branch(condition, first, second);
    this.startBlock(first);
    then();
    this.jump(end);
    if (otherwise) {
      this.startBlock(second);
      otherwise();
      this.jump(end);
    }
    this.startBlock(end);
  }

  switch(type: IRType, value: Operand, cases: readonly [number, Label][], otherwise: Label): void {
    if (cases.length === 0) return this.jump(otherwise);
    if (cases.length === 1) {
      const [tag, target] = cases[0];
      return this.branch(this.compare('eq', type, value, `${tag}`), target, otherwise);
    }
    this.isolateSlowInstruction();
    const table = cases.map(([tag, target]) => `${type} ${tag}, label %${target}`).join(' ');
    this.emit(`switch ${type} ${value}, label %${otherwise} [${table}]`);
  }

  /** LLVM's fast selector gives up on a whole block if it cannot handle the terminator. */
  private isolateSlowInstruction(): void {
    if (this.module.options.optimize) return;
    const own = this.newLabel();
    this.jump(own);
    this.startBlock(own);
  }

  return(types: readonly IRType[], values: readonly Operand[]): void {
    const type = resultTypeOf(types);
    if (types.length < 2)
      return this.emit(types.length === 0 ? 'ret void' : `ret ${type} ${values[0]}`);
    this.isolateSlowInstruction();
    let all = 'poison';
    for (let i = 0; i < types.length; i++) {
      all = this.define(`insertvalue ${type} ${all}, ${types[i]} ${values[i]}, ${i}`);
    }
    this.emit(`ret ${type} ${all}`);
  }

  call(results: readonly IRType[], callee: Operand, args: readonly Argument[]): Operand[] {
    const type = resultTypeOf(results);
    const call = `call ${resultClauseOf(results)} ${callee}(${args.join(', ')})`;
    if (results.length === 0) {
      this.emit(call);
      return [];
    }
    const all = this.define(call);
    if (results.length === 1) return [all];
    return results.map((_, i) => this.define(`extractvalue ${type} ${all}, ${i}`));
  }

  /** Memory that lasts until the function returns. */
  allocate(size: number, alignment: number): Operand {
    const register = this.newRegister();
    this.allocations += `  ${register} = alloca [${size} x i8], align ${alignment}\n`;
    return register;
  }

  offset(address: Operand, bytes: number | Operand): Operand {
    if (bytes === 0) return address;
    return this.define(`getelementptr inbounds i8, ptr ${address}, i64 ${bytes}`);
  }

  load(type: IRType, address: Operand, alignment: number, region: Region): Operand {
    return this.define(
      `load ${type}, ptr ${address}, align ${alignment}${this.module.tag(region)}`,
    );
  }

  store(type: IRType, value: Operand, address: Operand, alignment: number, region: Region): void {
    this.emit(
      `store ${type} ${value}, ptr ${address}, align ${alignment}${this.module.tag(region)}`,
    );
  }

  /** Loads an aligned field of a record that the runtime defines. */
  loadField(type: IRType, record: Operand, offset: number, region: Region = 'constant'): Operand {
    return this.load(type, this.offset(record, offset), slotSizeOf(type), region);
  }

  storeField(
    type: IRType,
    value: Operand,
    record: Operand,
    offset: number,
    region: Region = 'data',
  ): void {
    this.store(type, value, this.offset(record, offset), slotSizeOf(type), region);
  }

  binary(operation: string, type: IRType, left: Operand, right: Operand): Operand {
    return this.define(`${operation} ${type} ${left}, ${right}`);
  }

  compare(predicate: string, type: IRType, left: Operand, right: Operand): Operand {
    return this.define(`icmp ${predicate} ${type} ${left}, ${right}`);
  }

  select(condition: Operand, type: IRType, ifTrue: Operand, ifFalse: Operand): Operand {
    return this.define(`select i1 ${condition}, ${type} ${ifTrue}, ${type} ${ifFalse}`);
  }

  convert(operation: string, from: IRType, value: Operand, to: IRType): Operand {
    return from === to ? value : this.define(`${operation} ${from} ${value} to ${to}`);
  }

  /** Truncates or extends an integer. */
  resize(from: IRType, value: Operand, to: IRType, extension: 'zext' | 'sext' = 'zext'): Operand {
    if (value === '0') return value;
    return this.convert(bitWidthOf(to) < bitWidthOf(from) ? 'trunc' : extension, from, value, to);
  }

  /** The byte that holds a Swift Bool. */
  boolOf(condition: Operand): Operand {
    const bool = this.convert('zext', 'i1', condition, 'i8');
    this.conditions.set(bool, condition);
    return bool;
  }

  conditionOf(bool: Operand): Operand {
    return this.conditions.get(bool) ?? this.compare('ne', 'i8', bool, '0');
  }

  /** Calls an LLVM intrinsic whose arguments are `values`, each of its type in `types`. */
  intrinsic(
    results: readonly IRType[],
    name: string,
    types: readonly IRType[],
    values: readonly Operand[],
  ): Operand[] {
    const callee = `@llvm.${name}`;
    this.module.declare(
      callee,
      () => `declare ${resultTypeOf(results)} ${callee}(${types.join(', ')})`,
    );
    return this.call(
      results,
      callee,
      values.map((value, i) => `${types[i]} ${value}`),
    );
  }

  /** `memcpy` needs the two places to be the same or apart. */
  copyBytes(
    how: 'memcpy' | 'memmove',
    to: Operand,
    from: Operand,
    size: number | Operand,
    alignment: number,
  ): void {
    const callee = `@llvm.${how}.p0.p0.i64`;
    this.module.declare(callee, () => `declare void ${callee}(ptr, ptr, i64, i1)`);
    const operands = `ptr align ${alignment} ${to}, ptr align ${alignment} ${from}, i64 ${size}`;
    this.emit(`call void ${callee}(${operands}, i1 false)${this.module.tag('data')}`);
  }

  fillBytes(to: Operand, byte: Operand, size: number | Operand): void {
    this.intrinsic([], 'memset.p0.i64', ['ptr', 'i8', 'i64', 'i1'], [to, byte, `${size}`, 'false']);
  }

  /** Adds the function to the module. `header` follows `define`, and ends with the attributes. */
  finish(header: string, attachment = ''): void {
    const framePointer = this.module.keepsFramePointers ? ' "frame-pointer"="non-leaf"' : '';
    this.module.add(
      `define ${header}${framePointer}${attachment} {\nentry:\n${this.allocations}${this.lines.join('')}}\n`,
    );
  }
}
