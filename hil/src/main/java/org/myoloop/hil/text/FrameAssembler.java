package org.myoloop.hil.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.hil.wiring.ValidRange;

/**
 * Gathers the values of one line or several into frames. A slower channel keeps its value between
 * its own lines. Not thread-safe.
 */
final class FrameAssembler {
  /** A slow channel that misses this many of its turns is lost until it comes again. */
  private static final int MAX_TURNS_HELD = 3;

  /** Receives a frame, with the board's stamp for it or NaN. It may keep the array. */
  @FunctionalInterface
  interface Receiver {
    void frame(double[] values, double stamp);
  }

  private final LineFormat format;
  private final List<ValidRange> ranges;
  private final double[] values;
  private final boolean[] isFilled;
  private final long[] framesHeld;
  private final long[] badValues;
  private double stamp = Double.NaN;
  private boolean hasBegun;

  FrameAssembler(LineFormat format, List<ValidRange> ranges) {
    this.format = format;
    this.ranges = ranges;
    this.values = new double[ranges.size()];
    this.isFilled = new boolean[values.length];
    this.framesHeld = new long[values.length];
    this.badValues = new long[values.length];
  }

  /** Takes a line that holds samples. */
  void add(SampleLine line, Receiver receiver) {
    List<Integer> fast =
        line.names().stream().map(format::indexOf).filter(c -> c >= 0 && !isSlow(c)).toList();
    boolean beginsFrame = line.field(format.firstName()).isPresent();
    if (fast.stream().anyMatch(c -> isFilled[c])
        || (beginsFrame && fastColumns().anyMatch(c -> isFilled[c]))) {
      emit(receiver);
    }
    hasBegun |= beginsFrame;
    for (SampleLine.Field field : line.fields()) {
      int c = format.indexOf(field.name());
      if (c >= 0 && (hasBegun || isSlow(c))) {
        values[c] = format.fits(field) ? ranges.get(c).orLost(field.value()) : Double.NaN;
        badValues[c] += Double.isNaN(values[c]) ? 1 : 0;
        isFilled[c] = true;
        framesHeld[c] = 0;
      } else if (field.name().equals(format.clock())
          && (fast.isEmpty() ? line.fields().size() == 1 : beginsFrame || Double.isNaN(stamp))) {
        stamp = field.value();
      }
    }
    if (fastColumns().allMatch(c -> isFilled[c])) {
      emit(receiver);
    }
  }

  private boolean isSlow(int column) {
    return format.columns().get(column).isSlow();
  }

  private IntStream fastColumns() {
    return IntStream.range(0, values.length).filter(c -> !isSlow(c));
  }

  /** The stream begins once every slow channel has a value. */
  private void emit(Receiver receiver) {
    double[] frame = new double[values.length];
    boolean hasEverySlowValue = true;
    for (int c = 0; c < frame.length; c++) {
      boolean isCurrent =
          isFilled[c] && framesHeld[c]++ <= MAX_TURNS_HELD * format.columns().get(c).framesApart();
      frame[c] = isCurrent ? values[c] : Double.NaN;
      hasEverySlowValue &= isFilled[c] || !isSlow(c);
      isFilled[c] &= isSlow(c);
    }
    if (hasEverySlowValue) {
      receiver.frame(frame, stamp);
    }
    stamp = Double.NaN;
  }

  /** Returns a sentence on each channel that had bad values. */
  Stream<String> notes() {
    return IntStream.range(0, values.length)
        .filter(c -> badValues[c] > 0)
        .mapToObj(
            c ->
                "%d of the values of %s were no number%s, and are marked as lost."
                    .formatted(
                        badValues[c],
                        format.columns().get(c).name(),
                        ranges.get(c).equals(ValidRange.ANY) ? "" : " or outside its valid range"));
  }
}
