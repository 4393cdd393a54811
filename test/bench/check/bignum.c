// bignum: multiplies and divides long numbers. Size: rounds.
#include "../bench.h"

#include <stdbool.h>

// The digits are in base 10,000, the lowest first.
typedef struct Number {
  long digits[400];
  long length;
} Number;
static Number factorial;
static Number older;
static Number newer;
static Number product;

static void set(Number *number, long value) {
  number->length = 0;
  for (; value > 0; value /= 10000)
    number->digits[number->length++] = value % 10000;
}

static void trim(Number *number) {
  while (number->length > 0) {
    if (number->digits[number->length - 1] != 0)
      break;
    number->length--;
  }
}

static void scale(Number *number, long factor) {
  long carry = 0;
  for (long i = 0; i < number->length; i++) {
    carry += number->digits[i] * factor;
    number->digits[i] = carry % 10000;
    carry /= 10000;
  }
  for (; carry > 0; carry /= 10000)
    number->digits[number->length++] = carry % 10000;
}

static void add(Number *sum, Number *other) {
  long carry = 0;
  while (sum->length < other->length)
    sum->digits[sum->length++] = 0;
  for (long i = 0; i < sum->length; i++) {
    long digit = sum->digits[i] + carry;
    if (i < other->length)
      digit += other->digits[i];
    carry = 0;
    if (digit >= 10000) {
      digit -= 10000;
      carry = 1;
    }
    sum->digits[i] = digit;
  }
  if (carry > 0)
    sum->digits[sum->length++] = carry;
}

static void multiply(Number *target, Number *a, Number *b) {
  long carry = 0;
  target->length = a->length + b->length;
  for (long i = 0; i < target->length; i++)
    target->digits[i] = 0;
  for (long i = 0; i < a->length; i++)
    for (long j = 0; j < b->length; j++)
      target->digits[i + j] += a->digits[i] * b->digits[j];
  for (long i = 0; i < target->length; i++) {
    carry += target->digits[i];
    target->digits[i] = carry % 10000;
    carry /= 10000;
  }
  trim(target);
}

// Returns the remainder.
static long divide(Number *number, long divisor) {
  long rest = 0;
  for (long i = number->length - 1; i >= 0; i--) {
    rest = rest * 10000 + number->digits[i];
    number->digits[i] = rest / divisor;
    rest %= divisor;
  }
  trim(number);
  return rest;
}

static long sumDigits(Number *number) {
  long sum = 0;
  for (long i = 0; i < number->length; i++)
    for (long rest = number->digits[i]; rest > 0; rest /= 10)
      sum += rest % 10;
  return sum;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long rounds = getInt();
  long check = 0;
  for (long n = 0; n < rounds; n++) {
    long top = 200 + (n + rounds) % 100;
    set(&factorial, 1);
    set(&older, 1);
    set(&newer, n + 1);
    for (long i = 2; i <= top; i++)
      scale(&factorial, i);
    for (long i = 0; i < 2 * top; i++) {
      add(&older, &newer);
      add(&newer, &older);
    }
    multiply(&product, &factorial, &newer);
    for (long divisor = top; divisor < top + 60; divisor++)
      check += divide(&product, divisor);
    check += sumDigits(&product);
  }
  report(check);
  return 0;
}
