// programs/bsl/dslalpha.bsl as one would write it in C. The compiler is given ROUNDS.
#include <stdio.h>

enum { S_SIZE = 5, P_SIZE = 6, SP_SIZE = 20 };
enum { S1, S2, S3, S4, S5 };
enum { P1, P2, P3, P4, P5, P6 };
enum { NORTHMILL, IRONGATE, QUAYSIDE, REDFORGE, TINWORKS };
enum { AXLE, CHAIN, PEDAL, RIM, SADDLE, SPOKE };
enum { BERGEN, GHENT, PORTO, TURIN };

static const struct {
  int sno, sname, city;
} s[S_SIZE] = {{S1, NORTHMILL, BERGEN}, {S2, IRONGATE, GHENT}, {S3, QUAYSIDE, PORTO},
               {S4, REDFORGE, TURIN},   {S5, TINWORKS, GHENT}};

static const struct {
  int pno, pname, weight;
} p[P_SIZE] = {{P1, AXLE, 240}, {P2, CHAIN, 300},  {P3, PEDAL, 150},
               {P4, RIM, 480},  {P5, SADDLE, 350}, {P6, SPOKE, 7}};

static const struct {
  int sno, pno, qty;
} sp[SP_SIZE] = {{S1, P1, 40},  {S1, P2, 25},  {S1, P4, 60}, {S2, P1, 10},  {S2, P2, 80},
                 {S2, P3, 30},  {S2, P4, 20},  {S2, P5, 15}, {S2, P6, 900}, {S3, P2, 35},
                 {S3, P6, 500}, {S4, P6, 700}, {S4, P5, 45}, {S4, P4, 10},  {S4, P3, 90},
                 {S4, P2, 55},  {S4, P1, 70},  {S5, P1, 20}, {S5, P2, 65},  {S5, P3, 50}};

static int supplies(int n, int i) {
  for (int j = 0; j < SP_SIZE; ++j) {
    if (sp[j].sno == s[n].sno && sp[j].pno == p[i].pno) return 1;
  }
  return 0;
}

static int supplies_all(int n) {
  for (int i = 0; i < P_SIZE; ++i) {
    if (!supplies(n, i)) return 0;
  }
  return 1;
}

int main(void) {
  long solutions = 0;
  for (int round = 0; round < ROUNDS; ++round) {
    for (int n = 0; n < S_SIZE; ++n) {
      if (supplies_all(n)) ++solutions;
    }
  }
  printf("%ld\n", solutions);
}
