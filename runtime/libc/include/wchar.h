/*===- wchar.h - The types of wide characters ---------------------*- C -*-===*/

#ifndef _WCHAR_H
#define _WCHAR_H

#include <stddef.h>

typedef __WINT_TYPE__ wint_t;

#define WEOF ((wint_t) - 1)
#ifndef WCHAR_MAX
#define WCHAR_MAX __WCHAR_MAX__
#define WCHAR_MIN (-__WCHAR_MAX__ - 1)
#endif

size_t wcslen(const wchar_t *);

#endif
