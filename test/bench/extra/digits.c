// digits: stresses short calls that fill a local array. Size: numbers.
#include "../bench.h"

static int isPalindrome(long n, long base) {
  long digits[64];
  long count = 0;
  for (; n > 0; n /= base)
    digits[count++] = n % base;
  for (long i = 0; 2 * i < count; i++)
    if (digits[i] != digits[count - 1 - i])
      return 0;
  return 1;
}

int main(void) {
  long total = 0;
  for (long n = getInt(); n > 0; n--) {
    if (isPalindrome(n, 10))
      total += n;
    if (isPalindrome(n, 16))
      total++;
  }
  putInt(total);
  return 0;
}
