// The conversions of 16-bit and 80-bit floats that LLVM turns into calls on x86-64, under the names
// that GCC's support library gives them. None of them may use the operation that it implements.
#ifdef __x86_64__
#include <stdint.h>

#define SUPPORT __attribute__((weak, visibility("hidden")))

typedef union {
  _Float16 value;
  uint16_t bits;
} Half;

typedef union {
  float value;
  uint32_t bits;
} Single;

typedef union {
  long double value;
  struct {
    uint64_t significand;
    uint16_t signAndExponent;
  };
} Extended;

SUPPORT float __extendhfsf2(_Float16 value) {
  uint32_t bits = (Half){value}.bits, exponent = bits >> 10 & 0x1f, fraction = bits & 0x3ff;
  Single result = {(float)fraction * 0x1p-24f};
  if (exponent) result.bits = (exponent == 0x1f ? 0xff : exponent + 112) << 23 | fraction << 13;
  result.bits |= bits >> 15 << 31;
  return result.value;
}

SUPPORT long double __extendhfxf2(_Float16 value) { return __extendhfsf2(value); }

/// Rounds to the nearest, and ties to even. The narrower formats convert to this one exactly.
SUPPORT _Float16 __truncxfhf2(long double value) {
  Extended wide = {value};
  int exponent = (wide.signAndExponent & 0x7fff) - 0x3fff;
  uint16_t bits = 0;
  if (value != value) {
    bits = 0x7e00 | (wide.significand >> 53 & 0x3ff);
  } else if (exponent > 15) {
    bits = 0x7c00;
  } else if (exponent >= -25) {
    int normalExponent = exponent < -14 ? -14 : exponent;
    unsigned __int128 scaled = (unsigned __int128)wide.significand
                               << (11 + exponent - normalExponent);
    uint64_t kept = scaled >> 64, rest = scaled, half = (uint64_t)1 << 63;
    // The leading digit, and a carry from rounding, add to the exponent.
    bits = ((normalExponent + 14) << 10) + kept + (rest > half || (rest == half && kept & 1));
  }
  return (Half){.bits = bits | (wide.signAndExponent & 0x8000)}.value;
}

SUPPORT _Float16 __truncdfhf2(double value) { return __truncxfhf2(value); }

SUPPORT _Float16 __truncsfhf2(float value) { return __truncxfhf2(value); }

/// Both halves convert exactly, so only their sum is rounded.
SUPPORT long double __floatuntixf(unsigned __int128 value) {
  return (long double)(uint64_t)(value >> 64) * 0x1p64L + (uint64_t)value;
}

SUPPORT long double __floattixf(__int128 value) {
  return value < 0 ? -__floatuntixf(-(unsigned __int128)value) : __floatuntixf(value);
}

SUPPORT unsigned __int128 __fixunsxfti(long double value) {
  uint64_t high = value * 0x1p-64L;
  return (unsigned __int128)high << 64 | (uint64_t)(value - high * 0x1p64L);
}

SUPPORT __int128 __fixxfti(long double value) {
  return value < 0 ? -__fixunsxfti(-value) : __fixunsxfti(value);
}

SUPPORT _Float16 __floatuntihf(unsigned __int128 value) {
  return __truncxfhf2(__floatuntixf(value));
}

SUPPORT _Float16 __floattihf(__int128 value) { return __truncxfhf2(__floattixf(value)); }

SUPPORT __int128 __fixhfti(_Float16 value) { return (int)__extendhfsf2(value); }

SUPPORT unsigned __int128 __fixunshfti(_Float16 value) { return __fixhfti(value); }
#endif
