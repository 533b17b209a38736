// The part of the C library that each program or shared library has its own copy of.
#define HIDDEN __attribute__((visibility("hidden")))

extern int __cxa_atexit(void (*function)(void *), void *argument, void *image);
extern void __cxa_finalize(void *image);
extern int __register_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void),
                             void *image);

/// Tells the C library which image a handler belongs to.
HIDDEN void *__dso_handle = &__dso_handle;

static void callHandler(void *handler) { ((void (*)(void))handler)(); }

HIDDEN int atexit(void (*handler)(void)) {
  return __cxa_atexit(callHandler, (void *)handler, __dso_handle);
}

HIDDEN int pthread_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void)) {
  return __register_atfork(prepare, parent, child, __dso_handle);
}

/// The handlers of a library that is unloaded must run while their code is still there.
__attribute__((destructor)) static void runHandlers(void) { __cxa_finalize(__dso_handle); }
