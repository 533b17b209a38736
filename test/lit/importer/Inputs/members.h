typedef struct { double x, y; } Pair;

// The attributes are on the first of each function's two declarations.
static inline double pairSum(Pair pair) __attribute__((swift_name("getter:Pair.sum(self:)")));
static inline void pairSetSum(Pair *pair, double sum) __attribute__((swift_name("setter:Pair.sum(self:newValue:)")));
static inline double pairDot(const Pair *a, Pair b) __attribute__((swift_name("Pair.dot(self:_:)")));

static inline double pairSum(Pair pair) { return pair.x + pair.y; }
static inline void pairSetSum(Pair *pair, double sum) { pair->y = sum - pair->x; }
static inline double pairDot(const Pair *a, Pair b) { return a->x * b.x + a->y * b.y; }

static inline long double third(long double value) { return value / 3; }
