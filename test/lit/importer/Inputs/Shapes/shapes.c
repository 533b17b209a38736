#include "shapes.h"

OneByte nextOneByte(OneByte v) { return (OneByte){v.a + 1}; }
Padded nextPadded(Padded v) { return (Padded){v.a + 1, v.b + 1}; }
TwoFloats nextTwoFloats(TwoFloats v) { return (TwoFloats){v.x + 1, v.y + 1}; }
ThreeFloats nextThreeFloats(ThreeFloats v) { return (ThreeFloats){v.x + 1, v.y + 1, v.z + 1}; }
FourDoubles nextFourDoubles(FourDoubles v) { return (FourDoubles){v.a + 1, v.b + 1, v.c + 1, v.d + 1}; }
Mixed nextMixed(Mixed v) { return (Mixed){v.d + 1, v.i + 1}; }
Nested nextNested(Nested v) { return (Nested){nextPadded(v.inner), v.after + 1}; }
Packed nextPacked(Packed v) { return (Packed){v.tag + 1, v.value + 1}; }
Bits nextBits(Bits v) { return (Bits){v.low + 1, v.signedPart + 1, !v.flag, v.wide + 1}; }
Word nextWord(Word v) { return (Word){v.word + 1}; }

Large nextLarge(Large v) {
  for (int i = 0; i < 5; i++) v.values[i]++;
  return v;
}

Tagged nextTagged(Tagged v) {
  return (Tagged){v.kind + 1, {v.integer + 1}, {v.pair.a + 1, v.pair.b + 1}};
}

double sumOfMany(Mixed a, Mixed b, Mixed c, Mixed d, Mixed e, Mixed f, Mixed g, signed char h) {
  return a.d + b.i + c.d + d.i + e.d + f.i + g.d + g.i + h;
}

double sumOfCrowded(Large (*make)(long, long, long, long, TwoWords, long), FourDoubles a, FourDoubles b, ThreeFloats c, float d) {
  return make(1, 2, 3, 4, (TwoWords){5, 6}, 7).values[4] + a.a + b.d + c.z + d;
}

#define DEFINE(T) T through##T(T (*callback)(T), T value) { return callback(value); }
SHAPES(DEFINE)

Mixed (*mixedStep(void))(Mixed) { return nextMixed; }

ThreeFloats scaled(ThreeFloats value, signed char factor);
float callScaled(void) { return scaled((ThreeFloats){1, 2, 3}, -2).z; }
