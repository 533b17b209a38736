// Converts between floating-point numbers and text.
//
// Printing follows Raffaello Giulietti's Schubfach method. The numbers that round to a value form
// an interval. Scaled by a power of ten to a width between 1 and 10, the interval holds at most one
// multiple of ten, which is then the shortest; failing that, the closest integer in it is.
#define _GNU_SOURCE
#include "runtime.h"

#include <ctype.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef unsigned __int128 Wide;

enum { LARGEST_POWER = 330, LIMB_COUNT = 24 };

/// The leading 128 bits of 10^exponent, rounded up.
static Wide computePowerOfTen(int exponent) {
  // Powers of five have the same leading bits. Start far enough from the ends to lose none of them.
  uint64_t limbs[LIMB_COUNT] = {0};
  limbs[exponent < 0 ? LIMB_COUNT - 1 : 2] = 1;
  for (int step = 0; step < abs(exponent); step++) {
    Wide carry = 0;
    for (int i = 0; i < LIMB_COUNT; i++) {
      uint64_t *limb = &limbs[exponent < 0 ? LIMB_COUNT - 1 - i : i];
      Wide value = exponent < 0 ? carry << 64 | *limb : (Wide)*limb * 5 + carry;
      *limb = (uint64_t)(exponent < 0 ? value / 5 : value);
      carry = exponent < 0 ? value % 5 : value >> 64;
    }
  }
  int top = LIMB_COUNT - 1;
  while (!limbs[top]) top--;
  int shift = __builtin_clzll(limbs[top]);
  Wide lowest = (Wide)limbs[top - 2] << shift;
  Wide leading = ((Wide)limbs[top] << 64 | limbs[top - 1]) << shift | lowest >> 64;
  bool isInexact = exponent < 0 || (uint64_t)lowest;
  for (int i = 0; i < top - 2; i++) isInexact |= limbs[i] != 0;
  return leading + isInexact;
}

static Wide powerOfTen(int exponent) {
  static struct {
    uint64_t high, low;
  } powers[2 * LARGEST_POWER + 1];
  __auto_type entry = &powers[exponent + LARGEST_POWER];
  if (!OBSERVE(entry->high)) {
    Wide power = computePowerOfTen(exponent);
    PUBLISH(entry->low, (uint64_t)power);
    PUBLISH(entry->high, (uint64_t)(power >> 64));
  }
  return (Wide)OBSERVE(entry->high) << 64 | OBSERVE(entry->low);
}

/// The top 64 bits of the product, made odd if it is inexact.
static uint64_t scale(Wide power, uint64_t value) {
  Wide product = (power >> 64) * value + ((Wide)(uint64_t)power * value >> 64);
  return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

typedef struct {
  uint64_t digits;
  int exponent;
} Decimal;

typedef struct {
  int fractionBits;
  int exponentBits;
} Format;

static Decimal shortestDecimal(uint64_t fraction, int biasedExponent, Format format) {
  int bias = (1 << (format.exponentBits - 1)) - 1 + format.fractionBits;
  uint64_t significand = biasedExponent ? fraction | (uint64_t)1 << format.fractionBits : fraction;
  int binaryExponent = (biasedExponent ? biasedExponent : 1) - bias;
  // Below a power of two, the neighbour is half as far away.
  bool isLopsided = fraction == 0 && biasedExponent > 1;
  // Fixed-point logarithms: log10(2), log10(3/4) and log2(10).
  int exponent = (binaryExponent * 1262611 - (isLopsided ? 524031 : 0)) >> 22;
  int shift = binaryExponent + ((-exponent * 1741647) >> 19) + 1;
  Wide power = powerOfTen(-exponent);
  // All in quarters. An odd significand loses ties, so its interval is open.
  uint64_t isOpen = significand & 1;
  uint64_t low = scale(power, (4 * significand - 2 + isLopsided) << shift) + isOpen;
  uint64_t high = scale(power, (4 * significand + 2) << shift) - isOpen;
  uint64_t exact = scale(power, 4 * significand << shift);

  uint64_t units = exact / 4, tens = units / 10;
  bool holdsLower = low <= 40 * tens, holdsUpper = 40 * tens + 40 <= high;
  if (units >= 10 && holdsLower != holdsUpper) return (Decimal){tens + holdsUpper, exponent + 1};
  holdsLower = low <= 4 * units;
  holdsUpper = 4 * units + 4 <= high;
  if (holdsLower != holdsUpper) return (Decimal){units + holdsUpper, exponent};
  uint64_t middle = 4 * units + 2;
  return (Decimal){units + (exact > middle || (exact == middle && (units & 1))), exponent};
}

static char *writeZeros(char *out, int count) { return (char *)memset(out, '0', count) + count; }

/// `leading` is the power of ten of the first digit.
static char *writeScientific(char *out, const char *digits, int count, int leading) {
  *out++ = digits[0];
  if (count > 1) {
    *out++ = '.';
    out = mempcpy(out, digits + 1, count - 1);
  }
  return out + sprintf(out, "e%+03d", leading);
}

static char *writePositional(char *out, const char *digits, int count, int leading) {
  if (leading < 0) return mempcpy(writeZeros(mempcpy(out, "0.", 2), -leading - 1), digits, count);
  int whole = leading + 1;
  if (count <= whole)
    return mempcpy(writeZeros(mempcpy(out, digits, count), whole - count), ".0", 2);
  return mempcpy(mempcpy(mempcpy(out, digits, whole), ".", 1), digits + whole, count - whole);
}

/// Writes all of a value that has no digits to choose, or else only its sign. Answers which.
static bool writeSpecial(char **out, double value) {
  if (!isnan(value) && signbit(value)) *(*out)++ = '-';
  const char *text = isnan(value) ? "nan" : isinf(value) ? "inf" : value == 0 ? "0.0" : NULL;
  if (text) *out = mempcpy(*out, text, 3);
  return text;
}

static char *writeNumber(char *out, uint64_t bits, double value, Format format) {
  if (writeSpecial(&out, value)) return out;
  uint64_t fraction = bits & (((uint64_t)1 << format.fractionBits) - 1);
  int biasedExponent = (int)(bits >> format.fractionBits) & ((1 << format.exponentBits) - 1);
  Decimal decimal = shortestDecimal(fraction, biasedExponent, format);
  for (; decimal.digits % 10 == 0; decimal.digits /= 10) decimal.exponent++;

  char buffer[20], *end = buffer + sizeof buffer, *digits = end;
  for (; decimal.digits; decimal.digits /= 10) *--digits = (char)('0' + decimal.digits % 10);
  int count = (int)(end - digits), leading = decimal.exponent + count - 1;
  // Positional notation ends where not every integer can be represented.
  bool isHuge = fabs(value) > (double)((uint64_t)2 << format.fractionBits);
  return (isHuge || leading < -4 ? writeScientific : writePositional)(out, digits, count, leading);
}

size_t swift_formatDouble(double value, char *buffer) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return (size_t)(writeNumber(buffer, bits, value, (Format){52, 11}) - buffer);
}

size_t swift_formatFloat(float value, char *buffer) {
  uint32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return (size_t)(writeNumber(buffer, bits, value, (Format){23, 8}) - buffer);
}

size_t swift_formatFloat16(uint16_t bits, char *buffer) {
  int exponent = bits >> 10 & 0x1f, fraction = bits & 0x3ff;
  float value = exponent == 0x1f ? (fraction ? NAN : INFINITY)
                : exponent       ? ldexpf((float)(0x400 + fraction), exponent - 25)
                                 : ldexpf((float)fraction, -24);
  if (bits >> 15) value = -value;
  // The largest values are printed as the integers that they are.
  if (fabsf(value) >= 2048) return swift_formatFloat(value, buffer);
  return (size_t)(writeNumber(buffer, bits, value, (Format){10, 5}) - buffer);
}

static locale_t neutralLocale(void) {
  static locale_t locale;
  if (!OBSERVE(locale)) PUBLISH(locale, newlocale(LC_ALL_MASK, "C", (locale_t)0));
  return OBSERVE(locale);
}

#ifdef __x86_64__
/// Too wide for the method above, so it tries ever more digits until they read back as the value.
size_t swift_formatFloat80(const long double *value, char *buffer) {
  char *out = buffer, text[40];
  long double magnitude = fabsl(*value);
  bool isOrdinary = isfinite(magnitude) && magnitude != 0;
  if (writeSpecial(&out, (double)(isOrdinary ? copysignl(1, *value) : *value)))
    return (size_t)(out - buffer);
  locale_t outer = uselocale(neutralLocale());
  int count = 0;
  do sprintf(text, "%#.*Le", count++, magnitude);
  while (strtold(text, NULL) != magnitude);
  uselocale(outer);
  int leading = atoi(text + count + 2);
  text[1] = text[0];
  bool isScientific = magnitude > 0x1p64L || leading < -4;
  out = (isScientific ? writeScientific : writePositional)(out, text + 1, count, leading);
  return (size_t)(out - buffer);
}
#endif

/// Reads `text` into the floating-point number of `size` bytes at `result`.
static inline bool parse(const char *text, size_t count, void *result, size_t size) {
  if (count == 0 || isspace((unsigned char)text[0])) return false;
  char *terminated = swift_allocate(count + 1), *end;
  *(char *)mempcpy(terminated, text, count) = 0;
  locale_t locale = neutralLocale();
  if (size == sizeof(float)) *(float *)result = strtof_l(terminated, &end, locale);
  else if (size == sizeof(double)) *(double *)result = strtod_l(terminated, &end, locale);
  else *(long double *)result = strtold_l(terminated, &end, locale);
  bool isWhole = end == terminated + count;
  swift_deallocate(terminated);
  return isWhole;
}

bool swift_parseDouble(const char *text, size_t count, double *result) {
  return parse(text, count, result, sizeof *result);
}

bool swift_parseFloat(const char *text, size_t count, float *result) {
  return parse(text, count, result, sizeof *result);
}

bool swift_parseFloat80(const char *text, size_t count, long double *result) {
  return parse(text, count, result, sizeof *result);
}
