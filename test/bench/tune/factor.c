// factor: factors numbers by trial, Miller and Rabin's test and Pollard's
// method. Size: numbers.
#include "../bench.h"

#include <stdbool.h>

static long primes[64];
static long primeCount;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static long gcd(long a, long b) {
  while (b != 0) {
    long rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static long power(long base, long exponent, long modulus) {
  long product = 1;
  while (exponent > 0) {
    if (exponent % 2 == 1)
      product = product * base % modulus;
    base = base * base % modulus;
    exponent /= 2;
  }
  return product;
}

static bool isWitness(long base, long n) {
  long odd = n - 1;
  long twos = 0;
  while (odd % 2 == 0) {
    odd /= 2;
    twos++;
  }
  long x = power(base, odd, n);
  if (x == 1)
    return false;
  for (long i = 0; i < twos; i++) {
    if (x == n - 1)
      return false;
    x = x * x % n;
  }
  return true;
}

// Only for a number that has no small factor.
static bool isPrime(long n) {
  for (long i = 0; i < 4; i++)
    if (isWitness(primes[i], n))
      return false;
  return true;
}

static long findDivisor(long n) {
  for (long step = 1; true; step++) {
    long slow = 2;
    long fast = 2;
    long divisor = 1;
    while (divisor == 1) {
      slow = (slow * slow + step) % n;
      fast = (fast * fast + step) % n;
      fast = (fast * fast + step) % n;
      divisor = slow > fast ? gcd(slow - fast, n) : gcd(fast - slow, n);
    }
    if (divisor != n)
      return divisor;
  }
}

static long sumLargeFactors(long n) {
  if (n == 1)
    return 0;
  if (isPrime(n))
    return n;
  long divisor = findDivisor(n);
  return sumLargeFactors(divisor) + sumLargeFactors(n / divisor);
}

static long sumFactors(long n) {
  long sum = 0;
  for (long i = 0; i < primeCount; i++)
    while (n % primes[i] == 0) {
      sum += primes[i];
      n /= primes[i];
    }
  return sum + sumLargeFactors(n);
}

static void listPrimes(void) {
  bool isCrossed[100] = {0};
  for (long i = 2; i < 100; i++)
    if (!isCrossed[i]) {
      primes[primeCount++] = i;
      for (long j = i * i; j < 100; j += i)
        isCrossed[j] = true;
    }
}

static long sumDigits(long n) {
  long sum = 0;
  for (; n > 0; n /= 10)
    sum += n % 10;
  return sum;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long count = getInt();
  long total = 0;
  long alike = 0;
  seed = count;
  listPrimes();
  for (long i = 0; i < count; i++) {
    long n = 2 + draw(2000000000);
    long sum = sumFactors(n);
    total += sum;
    if (sumDigits(sum) == sumDigits(n))
      alike++;
  }
  report(total);
  report(alike);
  return 0;
}
