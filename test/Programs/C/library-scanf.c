// RUN: %check-c %s

// Formatted input, and the conversions of text to numbers.

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static void showInteger(const char *text, int base) {
  char *end;
  errno = 0;
  long value = strtol(text, &end, base);
  printf("%ld [%s] %d\n", value, end, errno == ERANGE);
}

static void showDouble(const char *text) {
  char *end;
  errno = 0;
  double value = strtod(text, &end);
  printf("%a [%s] %d\n", value, end, errno == ERANGE);
}

int main(void) {
  int a, b, used;
  short small;
  long large;
  int count = sscanf(" 12345 0x1F -017", "%2d%hd%i%li%n", &a, &small, &b,
                     &large, &used);
  printf("%d: %d %d %d %ld %d\n", count, a, small, b, large, used);
  char word[8], set[8], c;
  count = sscanf("one two,b-a]x", "%7s %*[^,],%7[]a-c-]%c", word, set, &c);
  printf("%d: %s %s %c\n", count, word, set, c);
  float single;
  double wide;
  count = sscanf("0.1 -2.5e3%", "%f%lf%%", &single, &wide);
  printf("%d: %a %g\n", count, single, wide);
  printf("%d %d\n", sscanf(" ", "%d", &a), sscanf("x", "%d", &a));

  showInteger(" -9223372036854775808", 10);
  showInteger("9223372036854775808!", 0);
  showInteger("0xg", 16);
  showInteger("zZ", 36);
  printf("%lu %d\n", strtoul("-1", NULL, 10), atoi("+42nd"));

  showDouble("9007199254740993");
  showDouble("9007199254740993.00000000000000000001");
  showDouble("2.4703282292062328e-324");
  showDouble("1.7976931348623159e308");
  showDouble("0x1.8p1e");
  showDouble("1e+");
  showDouble("-infinit");
  // Rounding to a double first would make this a tie.
  printf("%a\n", strtof("1.00000005960464477539062501", NULL));
}

// CHECK: 4: 12 345 31 -15 16
// CHECK-NEXT: 3: one b-a] x
// CHECK-NEXT: 2: 0x1.99999ap-4 -2500
// CHECK-NEXT: -1 0
// CHECK-NEXT: -9223372036854775808 [] 0
// CHECK-NEXT: 9223372036854775807 [!] 1
// CHECK-NEXT: 0 [xg] 0
// CHECK-NEXT: 1295 [] 0
// CHECK-NEXT: 18446744073709551615 42
// CHECK-NEXT: 0x1p+53 [] 0
// CHECK-NEXT: 0x1.0000000000001p+53 [] 0
// CHECK-NEXT: 0x0.0000000000001p-1022 [] 1
// CHECK-NEXT: inf [] 1
// CHECK-NEXT: 0x1.8p+1 [e] 0
// CHECK-NEXT: 0x1p+0 [e+] 0
// CHECK-NEXT: -inf [init] 0
// CHECK-NEXT: 0x1.000002p+0
