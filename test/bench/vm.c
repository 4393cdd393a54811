// vm: stresses opcode dispatch, in a stack machine that counts Collatz steps.
// Size: starting values.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

enum { PUSH, LOAD, STORE, ADD, MUL, HALVE, ODD, LESS, JUMP, JZ, HALT };

static struct instruction {
  long op, arg;
} code[64];
static long length;
static long slots[4];

static long emit(long op, long arg) {
  code[length].op = op;
  code[length].arg = arg;
  return length++;
}

// Slot 0 counts down the starting values, slot 1 is the current value, slot 2
// counts steps.
static void assemble(void) {
  long outer = emit(LOAD, 0);
  long finish = emit(JZ, 0);
  emit(LOAD, 0);
  emit(STORE, 1);
  long inner = emit(PUSH, 1);
  emit(LOAD, 1);
  emit(LESS, 0);
  long next = emit(JZ, 0);
  emit(LOAD, 2);
  emit(PUSH, 1);
  emit(ADD, 0);
  emit(STORE, 2);
  emit(LOAD, 1);
  emit(ODD, 0);
  long even = emit(JZ, 0);
  emit(LOAD, 1);
  emit(PUSH, 3);
  emit(MUL, 0);
  emit(PUSH, 1);
  emit(ADD, 0);
  emit(STORE, 1);
  emit(JUMP, inner);
  code[even].arg = length;
  emit(LOAD, 1);
  emit(HALVE, 0);
  emit(STORE, 1);
  emit(JUMP, inner);
  code[next].arg = length;
  emit(LOAD, 0);
  emit(PUSH, -1);
  emit(ADD, 0);
  emit(STORE, 0);
  emit(JUMP, outer);
  code[finish].arg = length;
  emit(HALT, 0);
}

static long run(void) {
  long stack[16];
  long pc = 0, sp = 0, executed = 0;
  for (;;) {
    long op = code[pc].op, arg = code[pc].arg;
    pc++;
    executed++;
    switch (op) {
    case PUSH:
      stack[sp++] = arg;
      break;
    case LOAD:
      stack[sp++] = slots[arg];
      break;
    case STORE:
      slots[arg] = stack[--sp];
      break;
    case ADD:
      sp--;
      stack[sp - 1] += stack[sp];
      break;
    case MUL:
      sp--;
      stack[sp - 1] *= stack[sp];
      break;
    case HALVE:
      stack[sp - 1] /= 2;
      break;
    case ODD:
      stack[sp - 1] %= 2;
      break;
    case LESS:
      sp--;
      stack[sp - 1] = stack[sp - 1] < stack[sp];
      break;
    case JUMP:
      pc = arg;
      break;
    case JZ:
      if (stack[--sp] == 0)
        pc = arg;
      break;
    default:
      return executed;
    }
  }
}

int main(void) {
  slots[0] = getInt();
  assemble();
  report("executed ", run());
  report("steps ", slots[2]);
  return 0;
}
