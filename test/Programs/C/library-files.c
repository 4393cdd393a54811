// RUN: %check-c %s

// Streams and descriptors on files, in the modes that MMIX itself lacks too.

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char kName[] = "library-files.txt";

static void showFile(void) {
  FILE *file = fopen(kName, "r");
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, file) > 0)
    fputs(line, stdout);
  printf("%d %d\n", feof(file) != 0, fputc('x', file));
  free(line);
  fclose(file);
}

int main(void) {
  FILE *file = fopen(kName, "w");
  fprintf(file, "first %d\n", 1);
  fclose(file);
  file = fopen(kName, "a");
  printf("%ld\n", ftell(file));
  fputs("second 2\n", file);
  file = freopen(kName, "r+", file);
  int number;
  fscanf(file, "first %d", &number);
  ungetc('?', file);
  long position = ftell(file);
  printf("%d %ld %c\n", number, position, getc(file));
  fseek(file, -2, SEEK_END);
  fputc('3', file);
  fclose(file);
  showFile();

  // More than a buffer holds.
  static char block[10000];
  block[9999] = 7;
  file = fopen(kName, "w+b");
  fwrite(block, 1, sizeof block, file);
  block[9999] = 0;
  rewind(file);
  size_t count = fread(block, 100, 100, file);
  printf("%zu %d %d\n", count, block[9999], getc(file));
  fclose(file);

  int descriptor = open(kName, O_RDWR | O_TRUNC);
  write(descriptor, "abcdef\n", 7);
  lseek(descriptor, 1, SEEK_SET);
  char bytes[3] = "";
  read(descriptor, bytes, 2);
  write(descriptor, "D", 1);
  printf("%s %ld\n", bytes, (long)lseek(descriptor, 0, SEEK_CUR));
  close(descriptor);
  showFile();

  file = fopen("no/such/file", "r");
  printf("%d %d\n", file == NULL, errno == ENOENT);
  printf("%d %d\n", access(kName, R_OK), open(kName, O_CREAT | O_EXCL, 0600));
  setvbuf(stdout, NULL, _IONBF, 0);
  fputs("in ", stdout);
  write(STDOUT_FILENO, "order\n", 6);
}

// CHECK: 8
// CHECK-NEXT: 1 6 ?
// CHECK-NEXT: first 1
// CHECK-NEXT: second 3
// CHECK-NEXT: 1 -1
// CHECK-NEXT: 100 7 -1
// CHECK-NEXT: bc 4
// CHECK-NEXT: abcDef
// CHECK-NEXT: 1 -1
// CHECK-NEXT: 1 1
// CHECK-NEXT: 0 -1
// CHECK-NEXT: in order
