// calc: parses and evaluates expressions by recursive descent. Size:
// expressions.
#include "../bench.h"

#include <stdbool.h>

static char text[4096];
static long length;
static long position;
static long variables[26];
static long errors;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void emit(char c) { text[length++] = c; }

static void writeExpression(long depth) {
  long kind = draw(10);
  if (depth == 0 || kind == 0) {
    if (draw(2) == 0)
      emit((char)('a' + draw(26)));
    else
      for (long n = draw(4); n >= 0; n--)
        emit((char)('0' + draw(10)));
    return;
  }
  if (kind < 4)
    emit('(');
  writeExpression(depth - 1);
  emit(' ');
  switch (draw(5)) {
  case 0:
    emit('-');
    break;
  case 1:
    emit('*');
    break;
  case 2:
    emit('/');
    break;
  default:
    emit('+');
  }
  emit(' ');
  writeExpression(depth - 1);
  if (kind < 4)
    emit(')');
}

static bool isDigit(char c) { return c >= '0' && c <= '9'; }

static char peek(void) {
  while (text[position] == ' ')
    position++;
  return text[position];
}

static bool accept(char c) {
  if (peek() != c)
    return false;
  position++;
  return true;
}

static long parseSum(void);

static long parseFactor(void) {
  long value = 0;
  char c = peek();
  if (isDigit(c)) {
    while (isDigit(text[position]))
      value = value * 10 + (text[position++] - '0');
    return value;
  }
  if (c >= 'a' && c <= 'z') {
    position++;
    return variables[c - 'a'];
  }
  if (accept('(')) {
    value = parseSum();
    if (accept(')'))
      return value;
  }
  errors++;
  return 0;
}

static long parseProduct(void) {
  long value = parseFactor();
  while (true) {
    if (accept('*'))
      value = value * parseFactor() % 1000003;
    else if (accept('/')) {
      long divisor = parseFactor();
      if (divisor == 0)
        errors++;
      else
        value /= divisor;
    } else
      return value;
  }
}

static long parseSum(void) {
  long value = parseProduct();
  while (true) {
    if (accept('+'))
      value += parseProduct();
    else if (accept('-'))
      value -= parseProduct();
    else
      return value;
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long count = getInt();
  long check = 0;
  seed = count;
  for (long n = 0; n < count; n++) {
    length = 0;
    writeExpression(6);
    emit(';');
    for (long pass = 0; pass < 8; pass++) {
      position = 0;
      long value = parseSum() % 10007;
      variables[(n + pass) % 26] = value;
      check = (check * 31 + value) % 1000000007;
    }
  }
  report(check);
  report(errors);
  return 0;
}
