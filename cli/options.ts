// The options that have an effect. cli/ignored-options.ts lists the rest of swiftc's.
import type { ModuleOptions } from '../compiler/ast/module';
import type { Action, SupplementaryKind } from '../compiler/driver/invocation';
import { parseVersion } from '../compiler/symbols/tbd-version';
import { targetOfTriple, targets } from '../targets';
import { type CommandLine, diagnosticStyles, type Option, UsageError } from './command-line';

function flag(spellings: string, help: string, settings: Partial<CommandLine>): Option {
  return { spellings: spellings.split(' '), help, apply: (line) => Object.assign(line, settings) };
}

function mode(spellings: string, action: Action, help: string): Option {
  return flag(spellings, help, { action });
}

function valued(spellings: string, value: string, help: string, apply: Option['apply']): Option {
  return { spellings: spellings.split(' '), value, help, apply };
}

function joined(spelling: string, value: string, help: string, apply: Option['apply']): Option {
  return { ...valued(spelling, value, help, apply), joins: true };
}

/** `-emit-NAME` and `-emit-NAME-path`. */
function supplementary(name: string, kind: SupplementaryKind, what: string): Option[] {
  const spelling = `-emit-${name}`;
  return [
    {
      spellings: [spelling],
      help: `Write ${what}`,
      apply: (line) => (line.supplementary[kind] ??= { path: undefined }),
    },
    valued(
      `${spelling}-path ${spelling}-path=`,
      'file',
      `Write ${what} to <file>`,
      (line, path) => {
        line.supplementary[kind] = { path };
      },
    ),
  ];
}

function tbdVersion(which: string, key: 'currentVersion' | 'compatibilityVersion'): Option {
  const spelling = `-tbd-${which}-version`;
  const help = `The library's ${which} version in the TBD file`;
  return valued(`${spelling} ${spelling}=`, 'version', help, (line, text) => {
    if (!parseVersion(text)) throw new UsageError(`invalid version '${text}' for '${spelling}'`);
    line.tbd[key] = text;
  });
}

function setModuleOptions(line: CommandLine, options: Partial<ModuleOptions>): void {
  line.moduleOptions = { ...line.moduleOptions, ...options };
}

const modes: Option[] = [
  mode('-emit-executable', 'executable', 'Make a program (the default)'),
  mode('-emit-library', 'library', 'Make a shared library, or with -static an archive'),
  mode('-emit-object -c', 'object', 'Make object files'),
  mode('-emit-assembly -S', 'assembly', 'Print assembly'),
  mode('-emit-bc', 'bitcode', 'Make LLVM bitcode'),
  mode('-emit-ir', 'ir', "Print LLVM IR after LLVM's optimizer"),
  mode('-emit-irgen', 'irGen', "Print LLVM IR before LLVM's optimizer"),
  mode('-emit-sil', 'sil', 'Print SIL after its checks and optimizations'),
  mode('-emit-silgen', 'silGen', 'Print raw SIL'),
  mode('-dump-ast', 'dumpAST', 'Print the typed tree'),
  mode('-typecheck', 'typecheck', 'Stop after type checking'),
  mode('-scan-dependencies', 'scanDependencies', 'Print the graph of imported modules, as JSON'),
  mode('-emit-imported-modules', 'importedModules', 'List the modules that the sources import'),
  mode('-dump-parse', 'dumpParse', 'Print the syntax tree'),
  mode('-dump-syntax', 'dumpSyntax', 'Print the syntax tree as JSON, with all tokens and trivia'),
  mode('-parse', 'parse', 'Stop after parsing'),
  flag('-print-target-info', 'Describe the target, as JSON', { query: 'targetInfo' }),
  flag('-version --version', 'Print the version', { query: 'version' }),
  flag('--licenses', 'Print the licences of the compiler and of what it contains', {
    query: 'licenses',
  }),
  flag('-help --help -h', 'Print this help', { query: 'help' }),
];

const compiling: Option[] = [
  joined(
    '-o',
    'file',
    "Write the output to <file>, or with '-' to standard output",
    (line, path) => {
      line.outputs.push(path);
    },
  ),
  flag('-g', 'Emit debug information, and print a backtrace at a trap', { debugInfo: 'full' }),
  flag('-gline-tables-only', 'Likewise, but describe no variables', { debugInfo: 'lines' }),
  flag('-gnone', 'Emit no debug information (the default)', { debugInfo: 'none' }),
  flag('-Onone', 'Do not optimize (the default)', { optimization: 'none' }),
  flag('-O', 'Optimize for speed', { optimization: 'speed' }),
  flag('-Osize', 'Optimize for size', { optimization: 'size' }),
  flag('-Ounchecked', 'Optimize for speed; run-time checks may be left out', {
    optimization: 'unchecked',
  }),
  joined('-D', 'name', 'Make <name> true in #if', (line, name) => {
    if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name)) {
      throw new UsageError(`a condition for -D must be an identifier, with no value: '${name}'`);
    }
    line.conditions.push(name);
  }),
  valued('-target --target=', 'triple', 'Generate code for <triple>', (line, triple) => {
    const target = targetOfTriple(triple);
    const known = targets.map((each) => each.triple).join(' and ');
    if (!target) throw new UsageError(`unsupported target '${triple}'; the targets are ${known}`);
    line.target = target;
  }),
  valued(
    '-target-cpu',
    'name',
    "Use the instructions of that processor, or with 'native' of this one",
    (line, name) => {
      line.targetCPU = name;
    },
  ),
  valued(
    '-swift-version -language-mode',
    'mode',
    'Use language mode 4, 4.2, 5 (the default) or 6',
    (line, mode) => {
      if (!['4', '4.2', '5', '6'].includes(mode))
        throw new UsageError(`invalid language mode '${mode}'; the modes are 4, 4.2, 5 and 6`);
      line.languageMode = mode === '6' ? 6 : 5;
    },
  ),
  valued(
    '-enable-upcoming-feature -enable-experimental-feature',
    'name',
    'Turn on a language feature',
    (line, name) => line.features.push(name),
  ),
  valued(
    '-strict-concurrency=',
    'level',
    'Check for data races: minimal (the default), targeted or complete',
    (line, level) => {
      if (!['minimal', 'targeted', 'complete'].includes(level))
        throw new UsageError(`unknown level of concurrency checking '${level}'`);
      line.strictConcurrency = level === 'complete';
    },
  ),
  flag('-strict-memory-safety', "Warn of unsafe code that is not marked 'unsafe'", {
    strictMemorySafety: true,
  }),
  ...['enabled', 'disabled'].map((state) =>
    valued(
      `-define-${state}-availability-domain`,
      'name',
      `Define an availability domain that is ${state}`,
      (line, name) => {
        line.availabilityDomains[name] = state === 'enabled';
      },
    ),
  ),
  valued(
    '-primary-file',
    'file',
    'Make the object of <file>, which is also a source',
    (line, path) => line.primaries.push(path),
  ),
  valued(
    '-output-file-map -output-file-map=',
    'file',
    'Take the names of objects and .d files from <file>',
    (line, path) => {
      line.outputFileMap = path;
    },
  ),
  {
    spellings: ['-emit-dependencies'],
    help: 'Write a .d file for make',
    apply: (line) => (line.dependencies ??= { path: undefined }),
  },
  valued('-emit-dependencies-path', 'file', 'Write a .d file to <file>', (line, path) => {
    line.dependencies = { path };
  }),
  joined('-j', 'count', 'Optimize and generate code on at most <count> threads', (line, count) => {
    if (!/^[1-9]\d*$/.test(count)) throw new UsageError(`invalid count '${count}' for -j`);
    line.threads = Number(count);
  }),
  flag('-parse-as-library', 'Treat no file as top-level code', { parseAsLibrary: true }),
  flag('-parse-stdlib', 'Do not import the standard library', { parseStdlib: true }),
  flag('-whole-module-optimization -wmo', 'Make one object file for the module', {
    wholeModule: true,
  }),
  flag('-no-whole-module-optimization', 'Make an object file for each source', {
    wholeModule: false,
  }),
  valued(
    '-working-directory -working-directory=',
    'folder',
    'Resolve paths from <folder>',
    (line, path) => {
      line.workingDirectory = path;
    },
  ),
];

const modules: Option[] = [
  valued('-module-name', 'name', 'Name the module', (line, name) => {
    line.moduleName = name;
  }),
  joined('-I', 'folder', 'Look for imported modules in <folder>', (line, path) => {
    line.importPaths.push(path);
  }),
  ...supplementary('module', 'module', 'a binary module'),
  ...supplementary('module-interface', 'interface', 'a textual interface'),
  ...supplementary('tbd', 'tbd', 'the list of exported symbols'),
  valued(
    '-tbd-install_name -tbd-install_name=',
    'name',
    "The library's name in the TBD file (default: its file name)",
    (line, name) => (line.tbd.installName = name),
  ),
  tbdVersion('current', 'currentVersion'),
  tbdVersion('compatibility', 'compatibilityVersion'),
  valued(
    '-validate-tbd-against-ir -validate-tbd-against-ir=',
    'none|missing|all',
    'Which differences between the TBD and the object code are errors',
    (line, level) => {
      if (level !== 'none' && level !== 'missing' && level !== 'all') {
        throw new UsageError(`invalid value '${level}' for '-validate-tbd-against-ir'`);
      }
      line.tbd.validation = level;
    },
  ),
  flag('-experimental-skip-all-function-bodies', 'With -typecheck, check declarations only', {
    skipsBodies: true,
  }),
  {
    spellings: ['-enable-library-evolution'],
    help: 'Let clients keep working when the library changes',
    apply: (line) => setModuleOptions(line, { isResilient: true }),
  },
  {
    spellings: ['-enable-testing'],
    help: 'Let @testable imports use internal declarations',
    apply: (line) => setModuleOptions(line, { isTestable: true }),
  },
  valued(
    '-module-link-name -module-link-name=',
    'name',
    'Have clients link the library <name>',
    (line, linkName) => setModuleOptions(line, { linkName }),
  ),
  valued(
    '-package-name',
    'name',
    "Share 'package' declarations with modules of this package",
    (line, packageName) => setModuleOptions(line, { packageName }),
  ),
  valued('-resource-dir', 'folder', 'Take the standard library from <folder>', (line, path) => {
    line.resourceDirectory = path;
  }),
];

const importingC: Option[] = [
  valued(
    '-import-objc-header -import-bridging-header',
    'file',
    'Let every source file use the C header <file>',
    (line, path) => {
      line.bridgingHeader = path;
    },
  ),
  flag('-import-underlying-module', 'Make the C module of the same name part of the module', {
    importsUnderlyingModule: true,
  }),
  valued('-Xcc', 'argument', 'Pass <argument> to Clang', (line, argument) =>
    line.clangArguments.push(argument),
  ),
];

const linking: Option[] = [
  joined('-L', 'folder', 'Look for libraries in <folder>', (line, path) =>
    line.libraryPaths.push(path),
  ),
  joined('-l', 'name', 'Link the library <name>', (line, name) => line.libraries.push(name)),
  valued('-Xlinker', 'argument', 'Pass <argument> to the linker', (line, argument) => {
    line.linkerArguments.push(argument);
  }),
  flag('-static', 'Make -emit-library write an archive', { libraryKind: 'static' }),
  flag(
    '-static-stdlib',
    'Put the standard library inside a shared library, for C programs to use',
    { staticStdlib: true },
  ),
  flag('-static-executable', 'Link the C library statically too', { staticExecutable: true }),
];

const reporting: Option[] = [
  flag('-v', 'Print the version, and each step with its time', { verbose: true, timesSteps: true }),
  flag('-time-passes -driver-time-compilation', 'Print each step with its time', {
    timesSteps: true,
  }),
  valued(
    '-diagnostic-style -diagnostic-style=',
    'style',
    'Show diagnostics in the style swift (the default), llvm or json',
    (line, name) => {
      const style = diagnosticStyles.find((each) => each === name);
      if (!style)
        throw new UsageError(
          `unknown diagnostic style '${name}'; the styles are ${diagnosticStyles.join(', ')}`,
        );
      line.diagnosticStyle = style;
    },
  ),
  flag('-fixit-all', "Apply the diagnostics' fix-its to the source files", { appliesFixIts: true }),
  valued(
    '-output-request-graphviz',
    'file',
    "Draw the compiler's requests in <file>, for Graphviz",
    (line, path) => {
      line.requestGraphPath = path;
    },
  ),
  flag('-debug-constraints', "Trace the type checker's search", { tracesSolver: true }),
  flag('-warnings-as-errors', 'Treat warnings as errors', { warnings: 'asErrors' }),
  flag('-no-warnings-as-errors', 'Treat warnings as warnings (the default)', { warnings: 'show' }),
  flag('-suppress-warnings', 'Show no warnings', { warnings: 'suppress' }),
  flag('-color-diagnostics', 'Colour diagnostics, even off a terminal', { color: true }),
  flag('-no-color-diagnostics', 'Never colour diagnostics', { color: false }),
  flag('-verify', "Compare the diagnostics with 'expected-error' comments", { verify: true }),
  flag('-sil-verify-all', 'Check the SIL after every pass', { verifySIL: true }),
];

/** The options, under the headings of the help. */
export const optionGroups: Record<string, readonly Option[]> = {
  Modes: modes,
  Compiling: compiling,
  Modules: modules,
  'Importing C': importingC,
  Linking: linking,
  Reporting: reporting,
};
