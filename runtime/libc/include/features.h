/*===- features.h - Which names beyond ISO C a program sees -------*- C -*-===*/

#ifndef _FEATURES_H
#define _FEATURES_H

#if !defined(__STRICT_ANSI__) || defined(_GNU_SOURCE) ||                       \
    defined(_DEFAULT_SOURCE) || defined(_POSIX_C_SOURCE) ||                    \
    defined(_XOPEN_SOURCE)
#define __PREV_POSIX 1
#endif

#endif
