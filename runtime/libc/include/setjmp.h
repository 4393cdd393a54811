/*===- setjmp.h - Jumps out of functions --------------------------*- C -*-===*/

#ifndef _SETJMP_H
#define _SETJMP_H

typedef long jmp_buf[4];

int setjmp(jmp_buf) __attribute__((__returns_twice__));
int _setjmp(jmp_buf) __attribute__((__returns_twice__));
void longjmp(jmp_buf, int) __attribute__((__noreturn__));
void _longjmp(jmp_buf, int) __attribute__((__noreturn__));

#endif
