// Builds the LLVM addon: llvm-bindings, LLVM and lld in one file that needs only glibc.
//
// llvm-bindings targets LLVM 14, so its sources are copied and the copy is ported. The compiler
// hands LLVM whole modules as text, so only the classes up to `Module` are kept.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { runStep } from './cache';
import { run, ScriptError } from './commands';
import { addonPath, buildDirectory, libDirectory, llvmDirectory, llvmTool, root } from './paths';

const bindingsSources = [
  'Config/index.cpp',
  'Config/llvm-config.cpp',
  'IR/LLVMContext.cpp',
  'IR/Module.cpp',
];

/** The methods of `Module` that hand out objects of the classes that are left out. */
const droppedMethods =
  '(?:getDataLayout|setDataLayout|getFunction|getOrInsertFunction|getGlobalVariable)';

/** Shared between threads, a class's constructor would abort the process in a Worker. */
const threadLocalConstructor = [
  /static inline(?= Napi::FunctionReference)/,
  '$& thread_local',
] as const;

const edits: readonly (readonly [file: string, pattern: RegExp, replacement: string])[] = [
  ['include/IR/index.h', /^[^]*$/, '#include "IR/LLVMContext.h"\n#include "IR/Module.h"\n'],
  ['include/Util/index.h', /^[^]*$/, '#include "Util/ErrMsg.h"\n'],
  ['include/IR/LLVMContext.h', ...threadLocalConstructor],
  ['include/IR/Module.h', ...threadLocalConstructor],
  ['src/IR/Module.cpp', new RegExp(`InstanceMethod\\("${droppedMethods}".*`, 'g'), ''],
  ['src/IR/Module.cpp', new RegExp(`^\\S+ Module::${droppedMethods}\\([^]*?^}`, 'gm'), ''],
];

const nodeHeaders = join(dirname(process.execPath), '../include/node');

const bindings = join(root, 'node_modules/llvm-bindings');
const addonApi = dirname(createRequire(join(bindings, 'index.js')).resolve('node-addon-api'));

const llvmTargets = ['X86', 'AArch64'];
const llvmComponents = [...llvmTargets, 'passes', 'lto', 'option', 'asmparser', 'debuginfodwarf'];

export async function buildAddon(): Promise<void> {
  const backend = join(root, 'compiler/llvm/backend.cpp');
  const step = {
    title: 'the LLVM addon',
    inputs: [
      backend,
      join(root, 'compiler/llvm/partition.h'),
      join(bindings, 'package.json'),
      join(root, 'scripts/build/addon.ts'),
    ],
    settings: [llvmConfig('--version')],
    outputs: [addonPath],
  };
  await runStep(step, async () => {
    const copy = join(buildDirectory, 'addon');
    portBindings(copy);
    const unity = join(copy, 'unity.cpp');
    const sources = [...bindingsSources.map((file) => join(copy, 'src', file)), backend];
    writeFileSync(unity, sources.map((file) => `#include "${file}"\n`).join(''));
    const output = join(copy, 'llvm.node');
    await run(llvmTool('clang++'), [
      ...compileFlags(join(copy, 'include')),
      unity,
      ...linkFlags(),
      '-o',
      output,
    ]);
    renameSync(output, addonPath);
  });
}

/** Builds the addons that are one file each. Node itself brings the C++ library that they need. */
export async function buildSmallAddons(): Promise<void> {
  const addons = [
    { source: 'cli/launch/process.cpp', libraries: [] },
    { source: 'compiler/importer/clang.cpp', libraries: ['-lclang-19'] },
  ];
  for (const { source, libraries } of addons) {
    const output = join(libDirectory, `${basename(source, '.cpp')}.node`);
    const args = [...compileFlags(), '-shared', '-s', source, ...libraries];
    await runStep({ inputs: [join(root, source)], settings: args, outputs: [output] }, async () => {
      await run(llvmTool('clang++'), [...args, '-o', `${output}.new`]);
      renameSync(`${output}.new`, output);
    });
  }
}

function portBindings(copy: string): void {
  rmSync(copy, { recursive: true, force: true });
  for (const folder of ['include', 'src']) {
    cpSync(join(bindings, folder), join(copy, folder), { recursive: true });
  }
  for (const [file, pattern, replacement] of edits) {
    const text = readFileSync(join(copy, file), 'utf8');
    if (text.search(pattern) < 0) throw new ScriptError(`llvm-bindings: no ${pattern} in ${file}`);
    writeFileSync(join(copy, file), text.replace(pattern, replacement));
  }
}

function compileFlags(...includeFolders: string[]): string[] {
  const systemHeaders = [...includeFolders, addonApi, nodeHeaders, join(llvmDirectory, 'include')];
  return [
    ...['-std=c++20', '-O1', '-fPIC', '-fvisibility=hidden', '-DNAPI_CPP_EXCEPTIONS'],
    ...['-Wall', '-Wextra', '-Werror'],
    ...systemHeaders.flatMap((folder) => ['-isystem', folder]),
  ];
}

function linkFlags(): string[] {
  const libraries = llvmConfig('--link-static', '--libs', ...llvmComponents).split(/\s+/);
  return [
    ...['-shared', '-s', '-fuse-ld=lld', '-static-libstdc++', '-static-libgcc'],
    // Packed relocations and no exported LLVM symbols make the addon quicker to load.
    '-Wl,--gc-sections,--exclude-libs,ALL,-Bsymbolic,-z,pack-relative-relocs',
    ...absentTargetFlags(),
    `-L${join(llvmDirectory, 'lib')}`,
    ...['-llldELF', '-llldCommon', ...libraries.filter((library) => !library.includes('Polly'))],
    ...['-l:libz.a', '-l:libzstd.a'],
  ];
}

function absentTargetFlags(): string[] {
  const absent = llvmConfig('--targets-built')
    .split(' ')
    .filter((name) => !llvmTargets.includes(name));
  const parts = ['TargetInfo', 'Target', 'TargetMC', 'AsmPrinter', 'AsmParser'];
  return absent.flatMap((name) =>
    parts.map((part) => `-Wl,--defsym=LLVMInitialize${name}${part}=initializeNoTarget`),
  );
}

function llvmConfig(...args: string[]): string {
  return execFileSync(llvmTool('llvm-config'), args, { encoding: 'utf8' }).trim();
}
