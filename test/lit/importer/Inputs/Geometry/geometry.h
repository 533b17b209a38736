#include <stdarg.h>
#include <stdio.h>

#define NAME "geo" "metry"
#define SIDES (1 << 2)
#define MASK 0xFF00u
#define HALF 0.5
#define TWICE(x) (2 * (x))

typedef enum { North, East = 90, West = -90 } Heading;
enum { Unnamed = 7 };
typedef struct Point { double x, y; } Point;
typedef int (*Fold)(int total, int next);
struct Hidden;

static int calls = 0;
static const int limit = 12;

static inline Heading opposite(Heading heading) { return calls++, -heading; }
static inline const char *_Nonnull always(void) { return "always"; }
static inline const char *_Nullable never(void) { return NULL; }
static inline struct Hidden *hide(void *address) { return address; }
static inline int printWith(const char *format, va_list list) { return vprintf(format, list); }

static inline int fold(const int values[], size_t count, Fold combine) {
  int total = 0;
  while (count--) total = combine(total, *values++);
  return total;
}

__attribute__((swift_name("Point.init(both:)"))) static inline Point diagonal(double value) {
  return (Point){value, value};
}
__attribute__((swift_name("Point.scale(self:by:)"))) static inline void scale(Point *point, double factor) {
  point->x *= factor;
}
__attribute__((swift_name("getter:Point.sum(self:)"))) static inline double sumOf(Point point) {
  return point.x + point.y;
}

int report(const char *format, ...);
_Complex double rotation(void);
