// RUN: %check-c %s

// The calendar, in UTC so that the host's time zone does not matter.

#include <stdio.h>
#include <time.h>

static void show(time_t seconds, const char *format) {
  char text[64];
  strftime(text, sizeof text, format, gmtime(&seconds));
  puts(text);
}

int main(void) {
  show(0, "%c %Z");
  show(-1, "%F %T %j %u");
  show(951782400, "%A, %d %B %Y, %r");
  show(1609459200, "%D %G-W%V %U %W %%");

  // Every field is out of its range.
  struct tm date = {.tm_year = 123, .tm_mon = 13, .tm_mday = 31, .tm_hour = -1};
  time_t seconds = timegm(&date);
  printf("%ld %s", (long)seconds, asctime(&date));
  char tooShort[4];
  printf("%zu %g\n", strftime(tooShort, 4, "%Y", &date), difftime(1, 4));
}

// CHECK: Thu Jan  1 00:00:00 1970 GMT
// CHECK-NEXT: 1969-12-31 23:59:59 365 3
// CHECK-NEXT: Tuesday, 29 February 2000, 12:00:00 AM
// CHECK-NEXT: 01/01/21 2020-W53 00 00 %
// CHECK-NEXT: 1709334000 Fri Mar  1 23:00:00 2024
// CHECK-NEXT: 0 -3
