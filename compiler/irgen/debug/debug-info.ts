/** The module's DWARF description, as LLVM metadata: its files, functions and global variables. */
import { basename, dirname, resolve } from 'node:path';
import { memberContextOf } from '../../ast/decl-queries';
import type { Type } from '../../ast/types';
import { presumedPosition } from '../../basic/presumed-position';
import type { Location } from '../../basic/source';
import { nominalOf } from '../../sema/lookup/context';
import type { SILFunction, SILGlobal } from '../../sil/module';
import type { Operand } from '../ir-builder';
import { type IRModule, bytesConstant, constant, quoted, recordConstant } from '../ir-module';
import { callRuntime } from '../runtime-functions';
import { gdbScript } from './gdb-script';
import { TypeDescriptions } from './types';

/** A reference to a metadata node, such as `!12`. */
export type Node = string;

export interface SourcePlace {
  readonly file: Node;
  readonly line: number;
  readonly column: number;
}

/** What people call the function: `Stack.push`, or `closure`. */
function displayNameOf(module: IRModule, source: SILFunction): string {
  const { decl } = source;
  if (source === module.sil.entryPoint) return 'main';
  if (!decl || !('name' in decl)) return 'closure';
  const context = memberContextOf(decl);
  const owner = context && nominalOf(context);
  const name = decl.kind === 'accessor' ? `${decl.storage.name}.${decl.accessorKind}` : decl.name;
  return owner ? `${owner.name}.${name}` : name;
}

export class DebugInfo {
  readonly types: TypeDescriptions;
  private readonly unit: Node;
  private readonly files = new Map<string, Node>();
  private readonly globals: Node[] = [];
  /** Types that no variable may have, but that an existential holds. */
  private readonly erasedTypes = new Set<Node>();
  /** For backtraces: each function's symbol, and its name. */
  private readonly functions: Operand[] = [];

  constructor(private readonly module: IRModule) {
    this.unit = module.newNode();
    this.types = new TypeDescriptions(module);
  }

  /** Nothing for code that came from another module. */
  placeOf(location: Location): SourcePlace | undefined {
    const position = presumedPosition(location);
    if (!position) return undefined;
    let file = this.files.get(position.path);
    if (!file) {
      const path = resolve(position.path);
      file = this.module.node(
        `!DIFile(filename: ${quoted(basename(path))}, directory: ${quoted(dirname(path))})`,
      );
      this.files.set(position.path, file);
    }
    return { file, line: position.line, column: position.column };
  }

  /** Describes the LLVM function `symbol`, which is `source` or a part of it. */
  subprogram(source: SILFunction, symbol: Operand, { file, line }: SourcePlace): Node {
    const name = displayNameOf(this.module, source);
    this.functions.push(symbol, this.module.string(name));
    return this.module.node(
      `distinct !DISubprogram(name: ${quoted(name)}, scope: ${file}, file: ${file}, line: ${line}, scopeLine: ${line}, ` +
        `type: !DISubroutineType(types: !{null}), spFlags: DISPFlagDefinition, unit: ${this.unit})`,
    );
  }

  /**
   * A symbol to define the async function `source` under. LLVM names the parts that it splits off
   * after that, and those names are all that debuggers and backtraces have for them.
   */
  readableSymbolOf(source: SILFunction): Operand {
    const name = `${displayNameOf(this.module, source)}.async`;
    for (let count = 1; ; count++) {
      const symbol = `@${quoted(count > 1 ? `${name}${count}` : name)}`;
      if (this.module.claim(symbol)) return symbol;
    }
  }

  /** What follows the definition of `global`. */
  describeGlobal({ decl, type }: SILGlobal): string {
    const place = decl && this.module.options.debug === 'full' && this.placeOf(decl.location);
    const described = place && this.types.describe(type);
    if (!described) return '';
    const variable = this.module.node(
      `distinct !DIGlobalVariable(name: ${quoted(decl.name)}, scope: ${this.unit}, file: ${place.file}, ` +
        `line: ${place.line}, type: ${described}, isLocal: false, isDefinition: true)`,
    );
    const node = this.module.node(
      `!DIGlobalVariableExpression(var: ${variable}, expr: !DIExpression())`,
    );
    this.globals.push(node);
    return `, !dbg ${node}`;
  }

  /** Lets the debugger show the values of `type` inside existentials. */
  noteErasure(type: Type): void {
    const described = this.types.describe(type);
    if (described) this.erasedTypes.add(described);
  }

  /** Runs when all functions have been emitted. */
  finish(): void {
    const { module } = this;
    const [file = module.node('!DIFile(filename: "", directory: "")')] = this.files.values();
    const isFull = module.options.debug === 'full';
    module.add(
      `${this.unit} = distinct !DICompileUnit(language: DW_LANG_Swift, file: ${file}, producer: "swiftc-ts", ` +
        `isOptimized: ${module.options.optimize}, emissionKind: ${isFull ? 'FullDebug' : 'LineTablesOnly'}, ` +
        `globals: !{${this.globals.join(', ')}}, retainedTypes: !{${[...this.erasedTypes].join(', ')}})\n`,
    );
    const flags = [
      module.node('!{i32 7, !"Dwarf Version", i32 4}'),
      module.node('!{i32 2, !"Debug Info Version", i32 3}'),
    ];
    module.add(`!llvm.dbg.cu = !{${this.unit}}\n!llvm.module.flags = !{${flags.join(', ')}}\n`);
    if (isFull) this.embedPrettyPrinters();
    const names = module.privateConstant(
      'functions',
      recordConstant(this.functions.map((field) => constant('ptr', field))),
    );
    module.atLoadTime('backtraces', (builder) =>
      callRuntime(builder, 'enableBacktraces', names, `${this.functions.length / 2}`),
    );
  }

  private embedPrettyPrinters(): void {
    // The first byte says that the section holds Python text, whose first line is a name.
    const { type, value } = bytesConstant(Buffer.from(`\x04swiftc-ts.printers\n${gdbScript}\0`));
    const symbol = this.module.newSymbol('printers');
    this.module.add(
      `${symbol} = private constant ${type} ${value}, section ".debug_gdb_scripts", align 1\n`,
    );
    this.module.keep(symbol);
  }
}
