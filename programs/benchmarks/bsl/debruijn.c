// programs/bsl/debruijn.bsl as one would write it in C.
#include <stdio.h>

enum { M = 2, N = 5, SIZE = 36 };

static int d[SIZE];
static long solutions;

static int runs_differ(int n, int k) {
  for (int i = 0; i < N; ++i) {
    if (d[n - i] != d[k - i]) return 1;
  }
  return 0;
}

static int is_new_run(int n) {
  for (int k = n - 1; k >= N - 1; --k) {
    if (!runs_differ(n, k)) return 0;
  }
  return 1;
}

static void extend(int n) {
  if (n == SIZE) {
    ++solutions;
    return;
  }
  for (int j = 0; j < M; ++j) {
    d[n] = j;
    if ((n >= N || d[n] == M - 1) && is_new_run(n)) extend(n + 1);
  }
}

int main(void) {
  extend(0);
  printf("%ld\n", solutions);
}
