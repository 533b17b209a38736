// Options of swiftc that build files pass and that change nothing here: they steer its caches, its
// job scheduler, Clang or Apple's platforms, or ask for what this compiler always does.
import type { Option } from './command-line';

const flags = `
  -application-extension -application-extension-library -avoid-emit-module-source-info
  -cache-compile-job -cache-disable-replay -continue-building-after-errors
  -debug-info-store-invocation -disable-actor-data-race-checks -disable-batch-mode
  -disable-autolinking-runtime-compatibility -disable-autolinking-runtime-compatibility-concurrency
  -disable-autolinking-runtime-compatibility-dynamic-replacements -disable-availability-checking
  -disable-clang-target -disable-dynamic-actor-isolation -disable-incremental-imports
  -disable-objc-interop -disable-only-one-dependency-file -disable-sandbox -disallow-use-new-driver
  -driver-time-compilation -embed-bitcode -embed-bitcode-marker -enable-batch-mode
  -enable-incremental-imports -enable-only-one-dependency-file -frontend -g -gdwarf-types
  -gline-tables-only -gnone -incremental -index-ignore-clang-modules -index-ignore-system-modules
  -index-include-locals -no-static-executable -no-static-stdlib -no-verify-emitted-module-interface
  -prefix-serialized-debugging-options -pretty-print -print-educational-notes -save-temps
  -suppress-remarks -track-system-dependencies -validate-clang-modules-once
  -verify-debug-info -verify-emitted-module-interface -warn-concurrency -warn-implicit-overrides
  -cross-module-optimization -enable-default-cmo -Rcache-compile-job -Rcross-import
  -Rindexing-system-module -Rmacro-loading -Rmodule-api-import -Rmodule-loading -Rmodule-recovery
  -Rmodule-serialization -Rskip-explicit-interface-build`;

const withValues = `
  -cas-path -cas-plugin-option -cas-plugin-path -clang-build-session-file
  -clang-scanner-module-cache-path -clang-target -coverage-prefix-map -debug-info-format=
  -debug-prefix-map -diagnostic-style -diagnostic-style= -dwarf-version= -enable-experimental-feature
  -enable-upcoming-feature -enforce-exclusivity= -external-plugin-path -file-compilation-dir
  -Fsystem -index-store-path -index-unit-output-path -locale -localization-path -lto= -lto-library
  -module-cache-path -num-threads -plugin-path -project-name -Rpass= -Rpass-missed=
  -runtime-compatibility-version -sdk -strict-concurrency= -swift-version
  -target-min-inlining-version -tools-directory -unavailable-decl-optimization= -use-ld=
  -user-module-version -Xcc -Xllvm`;

const ignored = { help: 'Accepted and ignored', apply: () => {} };

export const ignoredOptions: readonly Option[] = [
  { ...ignored, spellings: flags.trim().split(/\s+/) },
  { ...ignored, spellings: withValues.trim().split(/\s+/), value: 'value' },
  { ...ignored, spellings: ['-j', '-F'], value: 'value', joins: true },
];
