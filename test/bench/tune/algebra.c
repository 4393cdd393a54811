// algebra: differentiates, simplifies and evaluates expression trees. Size:
// expressions.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

// The kinds are 0 for a number, 1 for the variable, 2 for a sum and 3 for a
// product.
typedef struct Term {
  long kind;
  long value;
  struct Term *left;
  struct Term *right;
} Term;
static long modulus;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static Term *make(long kind, long value, Term *left, Term *right) {
  Term *term = malloc(sizeof(Term));
  term->kind = kind;
  term->value = value;
  term->left = left;
  term->right = right;
  return term;
}

static Term *number(long value) { return make(0, value, NULL, NULL); }

static void discard(Term *term) {
  if (term->kind >= 2) {
    discard(term->left);
    discard(term->right);
  }
  free(term);
}

static Term *copy(Term *term) {
  if (term->kind < 2)
    return make(term->kind, term->value, NULL, NULL);
  return make(term->kind, 0, copy(term->left), copy(term->right));
}

static Term *invent(long depth) {
  if (depth == 0) {
    if (draw(2) == 0)
      return number(draw(5));
    return make(1, 0, NULL, NULL);
  }
  Term *left = invent(depth - 1);
  Term *right = invent(draw(depth));
  return make(2 + draw(2), 0, left, right);
}

static Term *derive(Term *term) {
  if (term->kind < 2)
    return number(term->kind);
  if (term->kind == 2)
    return make(2, 0, derive(term->left), derive(term->right));
  Term *left = make(3, 0, derive(term->left), copy(term->right));
  return make(2, 0, left, make(3, 0, copy(term->left), derive(term->right)));
}

static bool equals(Term *term, long value) {
  return term->kind == 0 && term->value == value;
}

static Term *keepOnly(Term *whole, Term *kept, Term *other) {
  discard(other);
  free(whole);
  return kept;
}

static Term *simplify(Term *term) {
  if (term->kind < 2)
    return term;
  term->left = simplify(term->left);
  term->right = simplify(term->right);
  long neutral = term->kind - 2;
  if (equals(term->left, neutral) || (neutral == 1 && equals(term->right, 0)))
    return keepOnly(term, term->right, term->left);
  if (equals(term->right, neutral) || (neutral == 1 && equals(term->left, 0)))
    return keepOnly(term, term->left, term->right);
  return term;
}

static long evaluate(Term *term, long x) {
  switch (term->kind) {
  case 0:
    return term->value;
  case 1:
    return x;
  case 2:
    return (evaluate(term->left, x) + evaluate(term->right, x)) % modulus;
  default:
    return evaluate(term->left, x) * evaluate(term->right, x) % modulus;
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long count = getInt();
  long total = 0;
  seed = count;
  modulus = 998244353;
  for (long n = 0; n < count; n++) {
    Term *term = invent(7);
    for (long order = 0; order < 2; order++) {
      Term *next = simplify(derive(term));
      discard(term);
      term = next;
      total = (total + evaluate(term, n + 2)) % modulus;
    }
    discard(term);
  }
  report(total);
  return 0;
}
