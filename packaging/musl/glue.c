/* Lets Native AOT's runtime libraries for glibc be linked with musl, where the two differ on x64. */
#include <stdlib.h>
#include <string.h>

#define STACK_BYTES (4 << 20)

/* glibc's macros for sets of processors call these. */
void *__sched_cpualloc(size_t count) { return calloc((count + 63) / 64, 8); }
void __sched_cpufree(void *set) { free(set); }

/* The libraries expect the GNU form, which returns the message. */
char *__wrap_strerror_r(int number, char *buffer, size_t size) {
  (void)buffer, (void)size;
  return strerror(number);
}

/* musl reports only as much of the main stack as has been used, and the runtime takes that for all there is. */
__attribute__((constructor)) static void claim_stack(void) {
  volatile char room[STACK_BYTES];
  room[0] = 0;
  (void)room;
}
