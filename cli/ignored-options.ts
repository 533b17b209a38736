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
  -embed-bitcode -embed-bitcode-marker -enable-batch-mode
  -enable-incremental-imports -enable-only-one-dependency-file -frontend -gdwarf-types
  -incremental -index-ignore-clang-modules -index-ignore-system-modules
  -index-include-locals -no-static-executable -no-static-stdlib -no-verify-emitted-module-interface
  -prefix-serialized-debugging-options -pretty-print -print-educational-notes -save-temps
  -suppress-remarks -track-system-dependencies -validate-clang-modules-once
  -verify-debug-info -verify-emitted-module-interface -warn-concurrency -warn-implicit-overrides
  -cross-module-optimization -enable-default-cmo -Rcache-compile-job -Rcross-import
  -Rindexing-system-module -Rmacro-loading -Rmodule-api-import -Rmodule-loading -Rmodule-recovery
  -Rmodule-serialization -Rskip-explicit-interface-build -enable-actor-data-race-checks
  -enable-autolinking-runtime-compatibility-bytecode-layouts -enable-bare-slash-regex
  -experimental-allow-non-resilient-access -experimental-package-bypass-resilience
  -experimental-package-cmo -link-objc-runtime -remove-runtime-asserts
  -require-explicit-availability -require-explicit-sendable -sanitize-stable-abi`;

const withValues = `
  -cas-path -cas-plugin-option -cas-plugin-path -clang-build-session-file
  -clang-scanner-module-cache-path -clang-target -coverage-prefix-map -debug-info-format=
  -debug-prefix-map -dwarf-version=  -enforce-exclusivity= -external-plugin-path -file-compilation-dir
  -Fsystem -index-store-path -index-unit-output-path -locale -localization-path -lto= -lto-library
  -module-cache-path -num-threads -plugin-path -project-name -Rpass= -Rpass-missed=
  -runtime-compatibility-version -sdk
  -target-min-inlining-version -tools-directory -unavailable-decl-optimization= -use-ld=
  -user-module-version -allowable-client -define-availability
  -emit-module-doc-path -emit-module-source-info-path -emit-reference-dependencies-path
  -assert-config -export-as -file-prefix-map -require-explicit-availability= -require-explicit-availability-target
  -scanner-prefix-map -scanner-prefix-map-sdk -scanner-prefix-map-toolchain -target-variant
  -visualc-tools-root -visualc-tools-version -windows-sdk-root -windows-sdk-version -Xllvm -pch-output-dir`;

const ignored = { help: 'Accepted and ignored', apply: () => {} };

export const ignoredOptions: readonly Option[] = [
  { ...ignored, spellings: flags.trim().split(/\s+/) },
  { ...ignored, spellings: withValues.trim().split(/\s+/), value: 'value' },
  { ...ignored, spellings: ['-F'], value: 'value', joins: true },
];

/** Options that ask for an output or a behaviour that this compiler lacks. Using one is an error. */
export const unsupportedOptions: readonly string[] = `
  -access-notes-path -api-diff-data-dir -api-diff-data-file -compare-to-baseline-path
  -cxx-interoperability-mode= -digester-breakage-allowlist-path -digester-mode -disable-migrator-fixits
  -dump-migration-states-dir -dump-pcm -dump-scope-maps -dump-type-info -dump-type-refinement-contexts
  -dump-usr -e -embed-tbd-for-module -emit-api-descriptor -emit-api-descriptor-path
  -emit-clang-header-nonmodular-includes -emit-const-values-path -emit-digester-baseline
  -emit-digester-baseline-path -emit-loaded-module-trace -emit-loaded-module-trace-path
  -emit-module-dependencies-path -emit-module-serialize-diagnostics-path -emit-module-summary
  -emit-module-summary-path -emit-objc-header -emit-objc-header-path -emit-pcm -emit-sib -emit-sibgen
  -emit-supported-features -enable-builtin-module -enable-experimental-additive-arithmetic-derivation
  -enable-experimental-concise-pound-file -enable-experimental-forward-mode-differentiation
  -explain-module-dependency -framework -index-file -index-file-path -libc
  -load-plugin-executable -load-plugin-library -migrate-keep-objc-visibility -migrator-update-sdk
  -migrator-update-swift -module-abi-name -module-alias -nostdimport -parse-sil -parseable-output
  -print-ast -print-ast-decl -profile-coverage-mapping -profile-generate -profile-use= -resolve-imports
  -sanitize= -sanitize-coverage= -sanitize-recover= -save-optimization-record -save-optimization-record=
  -save-optimization-record-passes -save-optimization-record-path -serialize-breaking-changes-path
  -serialize-diagnostics -vfsoverlay`
  .trim()
  .split(/\s+/);
