// Catches a use of a variable while it is being modified. The compiler calls these only where it
// cannot rule that out. Empty variables may share an address, so each also has a number.
#include "runtime.h"

#include <stdlib.h>

typedef struct {
  const void *address;
  intptr_t variable;
} Access;

static __thread Access *modifications;
static __thread size_t count, capacity;

void swift_checkAccess(const void *address, intptr_t variable) {
  for (size_t i = 0; i < count; i++) {
    if (modifications[i].address != address || modifications[i].variable != variable) continue;
    crash("Simultaneous accesses to %p, but modification requires exclusive access.\n"
          "Fatal access conflict detected.\n",
          address);
  }
}

void swift_beginModification(const void *address, intptr_t variable) {
  if (count == capacity) {
    capacity = 2 * capacity + 8;
    modifications = realloc(modifications, capacity * sizeof(Access));
    if (!modifications) crash("Fatal error: out of memory\n");
  }
  modifications[count++] = (Access){address, variable};
}

void swift_endModification(void) { count--; }
