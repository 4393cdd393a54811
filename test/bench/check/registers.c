// registers: assembles a program for a register machine, and runs it. Size:
// runs.
#include "../bench.h"

#include <stdbool.h>

typedef struct Instruction {
  long code;
  long target;
  long left;
  long right;
} Instruction;
typedef struct Machine {
  long registers[8];
  long memory[64];
  long counter;
  long steps;
  bool isRunning;
} Machine;
static Instruction program[32];
static long programLength;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void assemble(long code, long target, long left, long right) {
  Instruction *next = &program[programLength++];
  next->code = code;
  next->target = target;
  next->left = left;
  next->right = right;
}

// The program sorts the memory by insertion, and then sums it with weights.
static void writeProgram(void) {
  assemble(1, 0, 0, 0);
  assemble(1, 1, 1, 0);
  assemble(1, 2, 64, 0);
  assemble(1, 3, 1, 0);
  assemble(5, 5, 3, 0);
  assemble(2, 4, 3, 0);
  assemble(8, 13, 4, 0);
  assemble(3, 7, 4, 1);
  assemble(5, 6, 7, 0);
  assemble(7, 13, 6, 5);
  assemble(6, 6, 4, 0);
  assemble(2, 4, 7, 0);
  assemble(8, 6, 0, 0);
  assemble(6, 5, 4, 0);
  assemble(2, 3, 3, 1);
  assemble(7, 4, 3, 2);
  assemble(1, 7, 0, 0);
  assemble(3, 3, 3, 1);
  assemble(5, 5, 3, 0);
  assemble(4, 5, 5, 3);
  assemble(2, 7, 7, 5);
  assemble(7, 17, 0, 3);
  assemble(0, 0, 0, 0);
}

static void step(Machine *machine) {
  Instruction *now = &program[machine->counter++];
  machine->steps++;
  switch (now->code) {
  case 1:
    machine->registers[now->target] = now->left;
    break;
  case 2:
    machine->registers[now->target] =
        machine->registers[now->left] + machine->registers[now->right];
    break;
  case 3:
    machine->registers[now->target] =
        machine->registers[now->left] - machine->registers[now->right];
    break;
  case 4:
    machine->registers[now->target] =
        machine->registers[now->left] * machine->registers[now->right];
    break;
  case 5:
    machine->registers[now->target] =
        machine->memory[machine->registers[now->left]];
    break;
  case 6:
    machine->memory[machine->registers[now->left]] =
        machine->registers[now->target];
    break;
  case 7:
    if (machine->registers[now->left] < machine->registers[now->right])
      machine->counter = now->target;
    break;
  case 8:
    if (machine->registers[now->left] == machine->registers[now->right])
      machine->counter = now->target;
    break;
  default:
    machine->isRunning = false;
  }
}

static void reset(Machine *machine) {
  for (long i = 0; i < 8; i++)
    machine->registers[i] = 0;
  for (long i = 0; i < 64; i++)
    machine->memory[i] = draw(1000);
  machine->counter = 0;
  machine->isRunning = true;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  Machine *machine = malloc(sizeof(Machine));
  long runs = getInt();
  long total = 0;
  seed = runs;
  machine->steps = 0;
  writeProgram();
  for (long n = 0; n < runs; n++) {
    reset(machine);
    while (machine->isRunning)
      step(machine);
    total += machine->registers[7];
  }
  report(total);
  report(machine->steps);
  free(machine);
  return 0;
}
