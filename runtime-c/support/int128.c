// The operations on 128-bit integers that LLVM turns into calls, under the names that GCC's support
// library gives them. None of them may use the operation that it implements.
#include <stdint.h>

#define SUPPORT __attribute__((weak, visibility("hidden")))

typedef __int128 Signed;
typedef unsigned __int128 Unsigned;

static int significantBits(Unsigned value) {
  uint64_t high = value >> 64, low = value;
  if (high) return 128 - __builtin_clzll(high);
  return low ? 64 - __builtin_clzll(low) : 0;
}

static Unsigned magnitude(Signed value) { return value < 0 ? -(Unsigned)value : (Unsigned)value; }

/// Divides `high:low`, whose quotient must fit in one word.
static uint64_t divideWords(uint64_t high, uint64_t low, uint64_t divisor) {
#ifdef __x86_64__
  __asm__("divq %2" : "+a"(low), "+d"(high) : "r"(divisor));
#else
  // The quotient's bits enter `low` as the dividend's leave it.
  for (int step = 0; step < 64; step++) {
    uint64_t carry = high >> 63;
    high = high << 1 | low >> 63;
    low <<= 1;
    if (carry || high >= divisor) {
      high -= divisor;
      low |= 1;
    }
  }
#endif
  return low;
}

SUPPORT Unsigned __udivti3(Unsigned dividend, Unsigned divisor) {
  if (divisor >> 64 == 0) {
    uint64_t high = dividend >> 64, low = dividend, word = divisor;
    if (high == 0) return low / word;
    return (Unsigned)(high / word) << 64 | divideWords(high % word, low, word);
  }
  Unsigned quotient = 0;
  for (int shift = significantBits(dividend) - significantBits(divisor); shift >= 0; shift--) {
    quotient <<= 1;
    if (dividend < divisor << shift) continue;
    dividend -= divisor << shift;
    quotient |= 1;
  }
  return quotient;
}

SUPPORT Unsigned __umodti3(Unsigned dividend, Unsigned divisor) {
  return dividend - __udivti3(dividend, divisor) * divisor;
}

SUPPORT Signed __divti3(Signed dividend, Signed divisor) {
  Unsigned quotient = __udivti3(magnitude(dividend), magnitude(divisor));
  return (dividend < 0) == (divisor < 0) ? quotient : -quotient;
}

SUPPORT Signed __modti3(Signed dividend, Signed divisor) {
  Unsigned remainder = __umodti3(magnitude(dividend), magnitude(divisor));
  return dividend < 0 ? -remainder : remainder;
}

SUPPORT Signed __muloti4(Signed left, Signed right, int *overflowed) {
  Unsigned product, limit = ((Unsigned)1 << 127) - ((left < 0) == (right < 0));
  *overflowed =
      __builtin_mul_overflow(magnitude(left), magnitude(right), &product) || product > limit;
  return (Unsigned)left * (Unsigned)right;
}

/// The top 64 bits, of which the last also stands for all below it, so that they round as `value`
/// does.
static uint64_t leadingWord(Unsigned value, int *dropped) {
  int bits = significantBits(value);
  *dropped = bits > 64 ? bits - 64 : 0;
  Unsigned kept = value >> *dropped;
  return (uint64_t)kept | (kept << *dropped != value);
}

SUPPORT double __floatuntidf(Unsigned value) {
  int dropped;
  double leading = leadingWord(value, &dropped);
  return __builtin_ldexp(leading, dropped);
}

SUPPORT float __floatuntisf(Unsigned value) {
  int dropped;
  float leading = leadingWord(value, &dropped);
  return __builtin_ldexpf(leading, dropped);
}

SUPPORT double __floattidf(Signed value) {
  return value < 0 ? -__floatuntidf(magnitude(value)) : __floatuntidf(value);
}

SUPPORT float __floattisf(Signed value) {
  return value < 0 ? -__floatuntisf(magnitude(value)) : __floatuntisf(value);
}

SUPPORT Unsigned __fixunsdfti(double value) {
  uint64_t high = value * 0x1p-64;
  return (Unsigned)high << 64 | (uint64_t)(value - high * 0x1p64);
}

SUPPORT Signed __fixdfti(double value) {
  return value < 0 ? -__fixunsdfti(-value) : __fixunsdfti(value);
}

SUPPORT Unsigned __fixunssfti(float value) { return __fixunsdfti(value); }

SUPPORT Signed __fixsfti(float value) { return __fixdfti(value); }
