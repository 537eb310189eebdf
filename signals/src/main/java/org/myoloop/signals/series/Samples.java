package org.myoloop.signals.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A series of numbers that may be in the heap, on disk, or worked out on demand. */
public record Samples(int count, IntToDoubleFunction values) {
  /** Takes ownership of the array. */
  public static Samples of(double[] values) {
    return new Samples(values.length, i -> values[i]);
  }

  public double get(int index) {
    return values.applyAsDouble(index);
  }

  public double last() {
    return get(count - 1);
  }

  public Samples first(int length) {
    return new Samples(Math.min(count, length), values);
  }

  /** Returns the values from one index up to, but not including, another. */
  public Samples slice(int from, int to) {
    return new Samples(to - from, i -> get(from + i));
  }

  public Samples map(DoubleUnaryOperator change) {
    return new Samples(count, i -> change.applyAsDouble(get(i)));
  }

  public DoubleStream stream() {
    return IntStream.range(0, count).mapToDouble(values);
  }

  public double[] toArray() {
    return stream().toArray();
  }

  /** Returns several series end to end. */
  public static Samples joined(List<Samples> parts) {
    List<Samples> filled = parts.stream().filter(part -> part.count > 0).toList();
    if (filled.size() == 1) {
      return filled.get(0);
    }
    int[] ends = filled.stream().mapToInt(Samples::count).toArray();
    Arrays.parallelPrefix(ends, Math::addExact);
    return new Samples(
        ends.length == 0 ? 0 : ends[ends.length - 1],
        index -> {
          int part = Math.abs(Arrays.binarySearch(ends, index) + 1);
          return filled.get(part).get(index - (part == 0 ? 0 : ends[part - 1]));
        });
  }
}
