// The search of permute.c and queens.c. It counts the ways to fill p with numbers below N, so that
// may_place(n, j) holds when j is put in p[n].
#include <stdio.h>

static int p[N];
static long solutions;

static int may_place(int n, int j);

static void place(int n) {
  if (n == N) {
    ++solutions;
    return;
  }
  for (int j = 0; j < N; ++j) {
    if (!may_place(n, j)) continue;
    p[n] = j;
    place(n + 1);
  }
}

int main(void) {
  place(0);
  printf("%ld\n", solutions);
}
