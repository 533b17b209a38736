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
