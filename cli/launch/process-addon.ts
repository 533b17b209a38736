/** The addon of cli/launch/process.cpp. */
export interface ProcessAddon {
  /** Lets JavaScript on the main thread use 64 MB of stack. The compiler recurses as the source nests. */
  growStack(): void;
  /** The file's contents, read-only, which cost nothing until they are touched. Nothing on failure. */
  mapFile(path: string): Buffer | undefined;
  /** Starts to load a shared library on another thread. The process must then end by `exitAtOnce`. */
  preloadLibrary(path: string): void;
  /** Ends the process with no clean-up of any kind. */
  exitAtOnce(status: number): never;
  /** Becomes the program at `path`, with `argv` after it. Throws if it cannot be started. */
  replaceProcess(words: readonly [path: string, ...argv: string[]]): never;
}

export function loadProcessAddon(path: string): ProcessAddon {
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports as ProcessAddon;
}
