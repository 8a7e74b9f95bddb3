// programs/bsl/permute.bsl as one would write it in C.
#include <stdio.h>

enum { N = 9 };

static int p[N];
static long solutions;

static int is_unused(int n, int j) {
  for (int k = n - 1; k >= 0; --k) {
    if (j == p[k]) return 0;
  }
  return 1;
}

static void place(int n) {
  if (n == N) {
    ++solutions;
    return;
  }
  for (int j = 0; j < N; ++j) {
    if (!is_unused(n, j)) continue;
    p[n] = j;
    place(n + 1);
  }
}

int main(void) {
  place(0);
  printf("%ld\n", solutions);
}
