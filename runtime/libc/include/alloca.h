/*===- alloca.h - Memory in the caller's frame --------------------*- C -*-===*/

#ifndef _ALLOCA_H
#define _ALLOCA_H

#include <stddef.h>

#define alloca(size) __builtin_alloca(size)

#endif
