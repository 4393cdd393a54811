// A machine with a tape of bytes runs a program in a string.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long run(const char *code, const long *partner, long *tape) {
  long head = 0, printed = 0;
  for (long at = 0;; at++)
    switch (code[at]) {
    case '>':
      head++;
      break;
    case '<':
      head--;
      break;
    case '+':
      tape[head] = (tape[head] + 1) & 0xFF;
      break;
    case '-':
      tape[head] = (tape[head] - 1) & 0xFF;
      break;
    case '[':
      if (!tape[head])
        at = partner[at];
      break;
    case ']':
      if (tape[head])
        at = partner[at];
      break;
    case '.':
      printed = (printed * 31 + tape[head]) & 0xFFFFFFFF;
      break;
    default:
      return printed;
    }
}

int main(void) {
  const char *code = "-[>-[>+++++[>+++>+>++<<<-]>.>[<+>-]<<<-]<-]";
  long length = (long)strlen(code), rounds, depth = 0, total = 0;
  long *partner = calloc(length, sizeof(long));
  long *open = calloc(length, sizeof(long));
  long *tape = calloc(16, sizeof(long));
  for (long at = 0; at < length; at++) {
    if (code[at] == '[')
      open[depth++] = at;
    if (code[at] == ']') {
      partner[at] = open[--depth];
      partner[partner[at]] = at;
    }
  }
  if (scanf("%ld", &rounds) != 1)
    return 1;
  while (rounds--)
    total += run(code, partner, tape);
  printf("%ld\n", total);
  return 0;
}
