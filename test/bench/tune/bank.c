// bank: simulates queues at counters, event by event. Size: days.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Event {
  long time;
  long counter;
} Event;
typedef struct Customer {
  long arrival;
  long need;
  struct Customer *next;
} Customer;
typedef struct Counter {
  Customer *head;
  Customer *tail;
  long waiting;
  long served;
} Counter;
static Event agenda[16];
static long eventCount;
static Counter counters[6];
static long waits[32];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void schedule(long time, long counter) {
  long at = eventCount++;
  while (at > 0) {
    long parent = (at - 1) / 2;
    if (agenda[parent].time <= time)
      break;
    agenda[at].time = agenda[parent].time;
    agenda[at].counter = agenda[parent].counter;
    at = parent;
  }
  agenda[at].time = time;
  agenda[at].counter = counter;
}

static void takeNext(long *time, long *counter) {
  long at = 0;
  *time = agenda[0].time;
  *counter = agenda[0].counter;
  eventCount--;
  while (2 * at + 1 < eventCount) {
    long child = 2 * at + 1;
    if (child + 1 < eventCount && agenda[child + 1].time < agenda[child].time)
      child++;
    if (agenda[child].time >= agenda[eventCount].time)
      break;
    agenda[at].time = agenda[child].time;
    agenda[at].counter = agenda[child].counter;
    at = child;
  }
  agenda[at].time = agenda[eventCount].time;
  agenda[at].counter = agenda[eventCount].counter;
}

static long findShortest(void) {
  long best = 0;
  for (long i = 0; i < 6; i++) {
    if (counters[i].waiting == 0)
      return i;
    if (counters[i].waiting < counters[best].waiting)
      best = i;
  }
  return best;
}

static void arrive(long now) {
  long number = findShortest();
  Counter *counter = &counters[number];
  Customer *customer = malloc(sizeof(Customer));
  customer->arrival = now;
  customer->need = 20 + draw(190);
  customer->next = NULL;
  if (counter->waiting == 0) {
    counter->head = customer;
    schedule(now + customer->need, number);
  } else
    counter->tail->next = customer;
  counter->tail = customer;
  counter->waiting++;
}

static void leave(long now, long number) {
  Counter *counter = &counters[number];
  Customer *customer = counter->head;
  long minutes = (now - customer->arrival) / 60;
  if (minutes > 31)
    minutes = 31;
  waits[minutes]++;
  counter->head = customer->next;
  counter->waiting--;
  counter->served++;
  free(customer);
  if (counter->waiting > 0)
    schedule(now + counter->head->need, number);
}

static void simulateDay(void) {
  long now = 0;
  long counter = 0;
  schedule(0, -1);
  while (eventCount > 0) {
    takeNext(&now, &counter);
    if (counter >= 0)
      leave(now, counter);
    else {
      arrive(now);
      if (now < 28800)
        schedule(now + 1 + draw(40), -1);
    }
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long days = getInt();
  seed = days;
  for (long day = 0; day < days; day++)
    simulateDay();
  for (long i = 0; i < 6; i++)
    report(counters[i].served);
  for (long i = 0; i < 8; i++)
    report(waits[i]);
  return 0;
}
