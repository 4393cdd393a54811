// RUN: %check-c %s

// Strings, classes of characters, error messages and the locale.

#include <ctype.h>
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>

static int sign(int n) { return (n > 0) - (n < 0); }

static int countClass(int (*test)(int)) {
  int count = 0;
  for (int c = EOF; c < 256; ++c)
    count += test(c) != 0;
  return count;
}

int main(void) {
  char text[32];
  strncat(strcat(strcpy(text, "one"), ", two"), ",,three and", 7);
  printf("%s %zu %zu\n", text, strlen(text), strnlen(text, 4));
  printf("[%s] [%s] [%s]\n", strchr(text, 't'), strrchr(text, 't'),
         strstr(text, "o,"));
  printf("%zu %zu [%s]\n", strspn(text, "eno"), strcspn(text, "w"),
         strpbrk(text, "hr"));
  printf("%d %d %d %d\n", sign(strcmp(text, "\xff")), strncmp(text, "only", 2),
         sign(memcmp(text, "ond", 3)), strncasecmp(text, "ONE!", 3));

  char *copy = strdup(text), *rest;
  for (char *token = strtok_r(copy, ", ", &rest); token;
       token = strtok_r(NULL, ", ", &rest))
    printf("<%s>", token);
  putchar('\n');
  free(copy);
  memmove(text + 1, text, 7);
  memset(text, '*', 2);
  puts(text);
  strncpy(text, "ab", 5);
  printf("%d %c %td\n", text[4], text[5], (char *)memchr(text, 0, 9) - text);

  int (*tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                         islower, isprint, ispunct, isspace, isupper, isxdigit};
  for (size_t i = 0; i < sizeof tests / sizeof *tests; ++i)
    printf("%d,", countClass(tests[i]));
  printf("%c%c\n", toupper('a'), tolower('Z'));

  printf("%s; %s\n", strerror(ENOENT), strerror(-5));
  printf("%s %s\n", setlocale(LC_ALL, NULL), localeconv()->decimal_point);
  wchar_t wide[8];
  size_t length = mbstowcs(wide, "wide", 8);
  printf("%zu %zu\n", length, wcslen(wide));
}

// CHECK: one, two,,three 15 4
// CHECK-NEXT: [two,,three] [three] [o,,three]
// CHECK-NEXT: 3 6 [hree]
// CHECK-NEXT: -1 0 1 0
// CHECK-NEXT: <one><two><three>
// CHECK-NEXT: **ne, tw,,three
// CHECK-NEXT: 0   2
// CHECK-NEXT: 62,52,2,33,10,94,26,95,32,6,26,22,Az
// CHECK-NEXT: No such file or directory; Unknown error -5
// CHECK-NEXT: C .
// CHECK-NEXT: 4 4
