/* An estimator in C: a straight line through the EMG's envelopes.
 *
 *   cc -O2 -o estimator estimator.c -lm
 *   myoloop run --estimator exec:./estimator
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CHANNELS = 64, MOST_TERMS = MOST_CHANNELS + 1 };

static const double SMOOTHING_SECONDS = 0.08;

static int channels;
static double rate_hz;
static double last[MOST_CHANNELS];
static double terms[MOST_TERMS]; /* each channel's envelope, then a one */
static double weights[MOST_TERMS];

static double number(void) {
  double value;
  if (scanf("%lf", &value) != 1) {
    fputs("a number was due\n", stderr);
    exit(1);
  }
  return value;
}

static void skip_line(void) {
  for (int c = getchar(); c != '\n' && c != EOF;) c = getchar();
}

static void begin_trial(void) {
  for (int c = 0; c < channels; c++) terms[c] = 0, last[c] = NAN;
  terms[channels] = 1;
}

/* The step from the last sample ignores any offset. */
static void read_frame(void) {
  for (int c = 0; c < channels; c++) {
    double volts = number();
    double size = isnan(last[c]) ? 0 : fabs(volts - last[c]);
    terms[c] += (size - terms[c]) / (SMOOTHING_SECONDS * rate_hz);
    last[c] = volts;
  }
}

/* Gathers the normal equations, and solves them by Gauss-Jordan elimination. */
static void train(void) {
  static double system[MOST_TERMS][MOST_TERMS + 1];
  int n = channels + 1;
  memset(system, 0, sizeof system);
  for (int trials = (int)number(); trials > 0; trials--) {
    if (scanf("%*s") == EOF) exit(1);
    begin_trial();
    for (int frames = (int)number(); frames > 0; frames--) {
      read_frame();
      double truth = number();
      for (int i = 0; i < n; i++)
        for (int j = 0; j <= n; j++) system[i][j] += terms[i] * (j < n ? terms[j] : truth);
    }
  }
  for (int i = 0; i < n; i++) {
    if (system[i][i] == 0) system[i][i] = 1;
    for (int row = 0; row < n; row++) {
      double factor = row == i ? 0 : system[row][i] / system[i][i];
      for (int j = 0; j <= n; j++) system[row][j] -= factor * system[i][j];
    }
  }
  printf("model");
  for (int i = 0; i < n; i++) printf(" %.17g", system[i][n] / system[i][i]);
  puts("");
}

int main(void) {
  char word[16];
  while (scanf("%15s", word) == 1) {
    if (!strcmp(word, "describe")) {
      skip_line();
      puts("estimator gives=torque step=10ms");
    } else if (!strcmp(word, "channels")) {
      channels = (int)number();
      rate_hz = number();
      if (channels > MOST_CHANNELS) return fputs("too many channels\n", stderr), 1;
      for (int line = 0; line <= channels; line++) skip_line();
    } else if (!strcmp(word, "train")) {
      train();
    } else if (!strcmp(word, "start")) {
      for (int i = 0; i <= channels; i++) weights[i] = number();
      begin_trial();
      puts("ready");
    } else if (!strcmp(word, "block")) {
      double estimate = 0;
      for (int frames = (int)number(); frames > 0; frames--) read_frame();
      for (int i = 0; i <= channels; i++) estimate += weights[i] * terms[i];
      printf("estimate %.17g\n", estimate);
    } else if (!strcmp(word, "ping")) {
      skip_line();
      puts("pong");
    }
    fflush(stdout);
  }
  return 0;
}
