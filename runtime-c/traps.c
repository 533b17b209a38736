// Ends the process after a programming error.
#define _GNU_SOURCE
#include "runtime.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>

void (*backtracePrinter)(const FrameRecord *frame);

void crash(const char *format, ...) {
  fflush(stdout);
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  if (backtracePrinter) backtracePrinter(__builtin_frame_address(0));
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

/// Runs once. The faulting instruction then runs again, and its signal ends the process.
static void reportFault(int signal, siginfo_t *fault, void *context) {
  (void)signal;
  const mcontext_t *registers = &((const ucontext_t *)context)->uc_mcontext;
#ifdef __x86_64__
  uintptr_t stack = registers->gregs[REG_RSP], frame = registers->gregs[REG_RBP];
#else
  uintptr_t stack = registers->sp, frame = registers->regs[29];
#endif
  // Wider than the frames that programs have.
  const uintptr_t reach = 1 << 20;
  fflush_unlocked(stdout);
  if ((uintptr_t)fault->si_addr - stack + reach < 2 * reach)
    fputs("Fatal error: stack overflow\n", stderr);
  else fprintf(stderr, "Fatal error: bad memory access at %p\n", fault->si_addr);
  if (backtracePrinter) backtracePrinter((const FrameRecord *)frame);
  // A signal that was sent rather than caused does not come again by itself.
  if (fault->si_code <= 0) raise(SIGSEGV);
}

void watchStack(void *stack) {
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = SIGNAL_STACK_SIZE}, NULL);
}

/// Called by a program's `main`, since a library must leave its host's signals alone.
void swift_reportFaults(void) {
  static char stack[SIGNAL_STACK_SIZE];
  watchStack(stack);
  struct sigaction action = {.sa_sigaction = reportFault,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  sigaction(SIGSEGV, &action, NULL);
}
