package org.myoloop.signals.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;

/**
 * Resamples a source to another rate, without aliasing and without delay.
 *
 * <p>The kernel is a Kaiser-windowed sinc. It is flat to 0.36 of the lower rate and at least 60 dB
 * down from half of it. To have no delay, it reads 13 samples of the lower rate ahead. The signal
 * is extended at both ends by repeating the first and last frames.
 */
public final class Resampler implements SampleSource {
  private static final double CUTOFF_OVER_RATE = 0.43;
  private static final int HALF_WIDTH_SAMPLES = 13;
  private static final double KAISER_BETA = 5.65;
  private static final int PHASES = 512;
  private static final int BLOCK_FRAMES = 16;

  private final SampleSource source;
  private final List<Channel> channels;
  private final double inputsPerOutput;
  private final double kernelStretch;
  private final int halfWidth;

  /** By phase; each is empty until it is needed. */
  private final double[][] kernels = new double[PHASES][0];

  private final Block pending;
  private final double[] frame;

  /** A ring of the latest input frames, listed twice so that any window is contiguous. */
  private final double[][] history;

  private int nextPending;
  private long inputCount;
  private long sourceFrames = Long.MAX_VALUE;
  private long outputCount;

  public Resampler(SampleSource source, double rateHz) {
    this(source, rateHz, true);
  }

  /**
   * Without anti-aliasing, the source is only interpolated, as by a converter with no filter before
   * it.
   */
  public Resampler(SampleSource source, double rateHz, boolean antiAliasing) {
    this.source = source;
    this.channels = source.channels().stream().map(channel -> channel.withRate(rateHz)).toList();
    this.inputsPerOutput = source.rateHz() / rateHz;
    this.kernelStretch = antiAliasing ? Math.max(1, inputsPerOutput) : 1;
    this.halfWidth = 2 * (int) Math.ceil(HALF_WIDTH_SAMPLES * kernelStretch / 2);
    this.pending = new Block(channels.size(), BLOCK_FRAMES);
    this.frame = new double[channels.size()];
    double[][] ring = new double[2 * halfWidth][channels.size()];
    this.history = Stream.of(ring, ring).flatMap(Arrays::stream).toArray(double[][]::new);
  }

  /** Resamples the source to this rate, or returns it unchanged if it has that rate already. */
  public static SampleSource resampleTo(double rateHz, SampleSource source) {
    return source.rateHz() == rateHz ? source : new Resampler(source, rateHz);
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    while (!into.isFull()) {
      long position = Math.round(outputCount * inputsPerOutput * PHASES);
      long inputIndex = position / PHASES;
      while (inputCount <= inputIndex + halfWidth) {
        readInputFrame();
      }
      if (inputIndex >= sourceFrames) {
        break;
      }
      filter(kernelAt((int) (position % PHASES)));
      into.add(frame);
      outputCount++;
    }
    return into.frames() > 0;
  }

  private void readInputFrame() {
    if (nextPending == pending.frames() && inputCount < sourceFrames) {
      nextPending = 0;
      if (!source.read(pending)) {
        sourceFrames = inputCount;
      }
    }
    int width = 2 * halfWidth;
    int slot = (int) (inputCount % width);
    if (inputCount < sourceFrames) {
      pending.copyFrame(nextPending++, history[slot]);
    } else {
      System.arraycopy(history[slot + width - 1], 0, history[slot], 0, frame.length);
    }
    for (int i = 1; inputCount == 0 && i < width; i++) {
      System.arraycopy(history[0], 0, history[i], 0, frame.length);
    }
    inputCount++;
  }

  /** Works on whole frames, four at a time, so that the JIT can vectorise across the channels. */
  private void filter(double[] kernel) {
    int oldest = (int) (inputCount % kernel.length);
    Arrays.fill(frame, 0);
    for (int i = 0; i < kernel.length; i += 4) {
      addFour(frame, kernel, i, history, oldest + i);
    }
  }

  private static void addFour(
      double[] sums, double[] kernel, int tap, double[][] frames, int first) {
    double p = kernel[tap];
    double q = kernel[tap + 1];
    double r = kernel[tap + 2];
    double s = kernel[tap + 3];
    double[] a = frames[first];
    double[] b = frames[first + 1];
    double[] c = frames[first + 2];
    double[] d = frames[first + 3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
    }
  }

  private double[] kernelAt(int phase) {
    if (kernels[phase].length == 0) {
      kernels[phase] = kernel(phase);
    }
    return kernels[phase];
  }

  private double[] kernel(int phase) {
    Sinc sinc = new Sinc(true);
    double cyclesPerInput = CUTOFF_OVER_RATE / kernelStretch;
    double[] taps = new double[2 * halfWidth];
    for (int i = 0; i < taps.length; i++) {
      double offset = i + 1 - halfWidth - (double) phase / PHASES;
      double window = besselI0(KAISER_BETA * Math.sqrt(1 - Math.pow(offset / halfWidth, 2)));
      taps[i] = window * sinc.value(2 * cyclesPerInput * offset);
    }
    return MathArrays.normalizeArray(taps, 1);
  }

  /** I₀(x) = Σ ((x/2)ᵏ / k!)². */
  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 25; k++) {
      term *= x / (2 * k);
      sum += term * term;
    }
    return sum;
  }

  @Override
  public void close() {
    source.close();
  }
}
