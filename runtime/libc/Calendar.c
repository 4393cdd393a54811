//===- Calendar.c - Conversions between times and dates -------------------===//
//
// MMIX has no clock, and its local time is UTC.
//
//===----------------------------------------------------------------------===//

#include "Calendar.h"

#include <time.h>

enum { SecondsPerDay = 24 * 60 * 60, DaysPer400Years = 146097, Thursday = 4 };

clock_t clock(void) { return -1; }

time_t time(time_t *result) {
  if (result)
    *result = -1;
  return -1;
}

int timespec_get(struct timespec *result, int base) { return 0; }

double difftime(time_t end, time_t start) {
  return end < start ? -(double)((uint64_t)start - end)
                     : (double)((uint64_t)end - start);
}

/// Counts from the start of 1970.
static int64_t countDaysBeforeYear(int64_t year) {
  enum { DaysBefore1970 = 719162 };
  int64_t past = year - 1;
  return past * 365 + divideDown(past, 4) - divideDown(past, 100) +
         divideDown(past, 400) - DaysBefore1970;
}

static int64_t countDaysBeforeMonth(int64_t year, int64_t month) {
  static const int16_t kDays[] = {0,   31,  59,  90,  120, 151,
                                  181, 212, 243, 273, 304, 334};
  return kDays[month] + (month >= 2 && isLeapYear(year));
}

static struct tm *breakDown(time_t seconds, struct tm *date, const char *zone) {
  int64_t days = divideDown(seconds, SecondsPerDay);
  int64_t year = 1971 + divideDown(days * 400, DaysPer400Years);
  while (countDaysBeforeYear(year) > days)
    --year;
  if (year - BaseYear != (int)(year - BaseYear)) {
    errno = EOVERFLOW;
    return NULL;
  }
  int64_t day = days - countDaysBeforeYear(year);
  int64_t month = 11;
  while (countDaysBeforeMonth(year, month) > day)
    --month;

  seconds = modulo(seconds, SecondsPerDay);
  date->tm_sec = seconds % 60;
  date->tm_min = seconds / 60 % 60;
  date->tm_hour = seconds / 3600;
  date->tm_mday = day - countDaysBeforeMonth(year, month) + 1;
  date->tm_mon = month;
  date->tm_year = year - BaseYear;
  date->tm_wday = modulo(days + Thursday, 7);
  date->tm_yday = day;
  date->tm_isdst = 0;
  date->tm_gmtoff = 0;
  date->tm_zone = zone;
  return date;
}

static time_t normalise(struct tm *date, const char *zone) {
  int64_t year = BaseYear + divideDown(date->tm_mon, 12) + date->tm_year;
  int64_t days = countDaysBeforeYear(year) +
                 countDaysBeforeMonth(year, modulo(date->tm_mon, 12)) +
                 date->tm_mday - 1;
  time_t seconds =
      ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60 + date->tm_sec;
  return breakDown(seconds, date, zone) ? seconds : -1;
}

static struct tm sharedDate;

struct tm *gmtime(const time_t *seconds) {
  return breakDown(*seconds, &sharedDate, "GMT");
}

struct tm *gmtime_r(const time_t *seconds, struct tm *date) {
  return breakDown(*seconds, date, "GMT");
}

struct tm *localtime(const time_t *seconds) {
  return breakDown(*seconds, &sharedDate, "UTC");
}

struct tm *localtime_r(const time_t *seconds, struct tm *date) {
  return breakDown(*seconds, date, "UTC");
}

time_t mktime(struct tm *date) { return normalise(date, "UTC"); }
time_t timegm(struct tm *date) { return normalise(date, "GMT"); }
