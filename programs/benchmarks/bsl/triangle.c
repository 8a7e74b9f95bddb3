// programs/bsl/triangle.bsl as one would write it in C.
#include <stdio.h>

enum { N = 400 };

int main(void) {
  long solutions = 0;
  for (int i = 1; i < N - 2; ++i) {
    for (int j = i + 1; j < N - 1; ++j) {
      for (int k = j + 1; k < N; ++k) {
        if (i * i + j * j == k * k) ++solutions;
      }
    }
  }
  printf("%ld\n", solutions);
}
