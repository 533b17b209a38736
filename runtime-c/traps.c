// Ends the process after a programming error.
#include "runtime.h"

#include <stdarg.h>
#include <stdio.h>

void crash(const char *format, ...) {
  fflush(stdout);
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  __builtin_trap();
}

/// A failed check in compiled code. `line` may be null.
_Noreturn void swift_trap(const char *line) { crash("%s%s", line ? line : "", line ? "\n" : ""); }

_Noreturn void swift_reportFatalError(const char *prefix, size_t prefixCount, const char *message,
                                      size_t messageCount, const char *file, size_t fileCount,
                                      size_t line) {
  fflush(stdout);
  if (fileCount) fprintf(stderr, "%.*s:%zu: ", (int)fileCount, file, line);
  fwrite(prefix, 1, prefixCount, stderr);
  if (messageCount) {
    fputs(": ", stderr);
    fwrite(message, 1, messageCount, stderr);
  }
  crash("\n");
}
