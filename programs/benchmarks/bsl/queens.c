// programs/bsl/queens.bsl as one would write it in C.
enum { N = 11 };

#include "placing.h"

static int may_place(int n, int j) {
  for (int k = n - 1; k >= 0; --k) {
    if (j == p[k] || j - p[k] == n - k || p[k] - j == n - k) return 0;
  }
  return 1;
}
