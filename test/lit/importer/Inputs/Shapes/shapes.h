// Structs that the targets' calling rules treat in different ways. Each function adds 1 to every field.
#include <stdint.h>

typedef struct { char a; } OneByte;
typedef struct { int a; short b; } Padded;
typedef struct { float x, y; } TwoFloats;
typedef struct { float x, y, z; } ThreeFloats;
typedef struct { double a, b, c, d; } FourDoubles;
typedef struct { double d; int i; } Mixed;
typedef struct { Padded inner; char after; } Nested;
typedef struct { int64_t values[5]; } Large;
typedef struct __attribute__((packed)) { char tag; int32_t value; } Packed;
typedef struct { unsigned low : 3; int signedPart : 6; _Bool flag : 1; uint64_t wide : 50; } Bits;
typedef union { uint32_t word; uint8_t bytes[4]; } Word;
typedef struct { int kind; union { int integer; float real; }; struct { short a, b; } pair; } Tagged;
typedef struct { float x; double y; } FloatAndDouble;
typedef struct { double y; float x; } FloatsWithPadding;
typedef union { float single; double wide; } FloatUnion;
typedef struct { long a, b; } TwoWords;

OneByte nextOneByte(OneByte value);
Padded nextPadded(Padded value);
TwoFloats nextTwoFloats(TwoFloats value);
ThreeFloats nextThreeFloats(ThreeFloats value);
FourDoubles nextFourDoubles(FourDoubles value);
Mixed nextMixed(Mixed value);
Nested nextNested(Nested value);
Large nextLarge(Large value);
Packed nextPacked(Packed value);
Bits nextBits(Bits value);
Word nextWord(Word value);
Tagged nextTagged(Tagged value);
/// The last structs no longer fit in registers.
double sumOfMany(Mixed a, Mixed b, Mixed c, Mixed d, Mixed e, Mixed f, Mixed g, signed char h);
double sumOfCrowded(Large (*make)(long, long, long, long, TwoWords, long), FourDoubles a, FourDoubles b, ThreeFloats c, float d);

// Each of these hands its value to the callback, and gives back what that returns.
#define SHAPES(X) X(OneByte) X(Padded) X(ThreeFloats) X(FourDoubles) X(Mixed) X(Large) X(Packed) \
  X(Bits) X(Tagged) X(FloatAndDouble) X(FloatsWithPadding) X(FloatUnion)
#define DECLARE(T) T through##T(T (*callback)(T), T value);
SHAPES(DECLARE)

/// Gives the address of `nextMixed`.
Mixed (*mixedStep(void))(Mixed);
/// Calls `scaled`, which Swift defines.
float callScaled(void);
