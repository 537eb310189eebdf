package org.myoloop.signals.format.model;

import java.nio.file.Path;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;

/** The limits on the size of a recording, which are the same for every format. */
public final class SizeLimits {
  public static final int MAX_CHANNELS = 1024;

  /** A day of 16 channels at 2048 Hz is within both limits. */
  private static final long MAX_SAMPLES = 1L << 32;

  private static final int MAX_HEAP_SAMPLES = 1 << 30;
  private static final int MAX_FRAMES = 250_000_000;

  private SizeLimits() {}

  /** Rejects a size that exceeds a limit or the heap. Call it before allocating the arrays. */
  public static void check(Path file, long channels, double totalSamples) {
    if (channels > MAX_CHANNELS) {
      throw new InputException(
          "%s: it has too many channels; the limit is %d. Export fewer, with one row for each moment."
              .formatted(file, MAX_CHANNELS));
    }
    checkBuffered(file, totalSamples);
    if (totalSamples > MAX_HEAP_SAMPLES
        || totalSamples * Double.BYTES > Runtime.getRuntime().maxMemory()) {
      throw outOfMemoryError(file);
    }
  }

  /** Rejects a number of samples that is too great even if they are kept out of the heap. */
  public static void checkBuffered(Path file, double totalSamples) {
    if (totalSamples > MAX_SAMPLES) {
      throw new InputException(
          "%s: it declares %s samples, and the limit is %d. If it is not damaged, export a part."
              .formatted(file, Numbers.brief(totalSamples), MAX_SAMPLES));
    }
  }

  /** Rejects a number of samples that is too great for one channel. */
  public static void checkFrames(Path file, double frames) {
    if (frames > MAX_FRAMES) {
      throw new InputException(
          "%s: it spans %s samples a channel, and the limit is %d. If it is not damaged, export a part."
              .formatted(file, Numbers.brief(frames), MAX_FRAMES));
    }
  }

  /** Returns the error for a file that does not fit in the heap. */
  public static InputException outOfMemoryError(Path file) {
    return new InputException(
        "%s: it needs more memory than there is. If it is not damaged, export a part, or allow more with JAVA_OPTS=-Xmx8g."
            .formatted(file));
  }
}
