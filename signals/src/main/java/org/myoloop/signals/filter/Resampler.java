package org.myoloop.signals.filter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<Integer, double[]> kernels = new HashMap<>();
  private final Block pending;
  private final double[] frame;

  /**
   * A ring buffer of each channel's latest inputs, stored twice so that any window is contiguous.
   */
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
    this.history = new double[channels.size()][4 * halfWidth];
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
      double[] kernel = kernels.computeIfAbsent((int) (position % PHASES), this::kernel);
      int oldest = (int) (inputCount % kernel.length);
      for (int c = 0; c < frame.length; c++) {
        frame[c] = dot(kernel, history[c], oldest);
      }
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
    boolean ended = inputCount >= sourceFrames;
    if (!ended) {
      pending.copyFrame(nextPending++, frame);
    }
    for (int c = 0; c < frame.length; c++) {
      double[] past = history[c];
      double value = ended ? past[slot + width - 1] : frame[c];
      if (inputCount == 0) {
        Arrays.fill(past, value);
      }
      past[slot] = value;
      past[slot + width] = value;
    }
    inputCount++;
  }

  /** Returns the dot product. Four independent sums let the processor overlap the additions. */
  private static double dot(double[] kernel, double[] samples, int from) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = 0; i < kernel.length; i += 4) {
      a += kernel[i] * samples[from + i];
      b += kernel[i + 1] * samples[from + i + 1];
      c += kernel[i + 2] * samples[from + i + 2];
      d += kernel[i + 3] * samples[from + i + 3];
    }
    return a + b + c + d;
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
