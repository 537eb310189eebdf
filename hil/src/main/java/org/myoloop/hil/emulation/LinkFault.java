package org.myoloop.hil.emulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A fault to inject into an emulated link.
 *
 * @param size a fraction, a count or a time in seconds, depending on the kind
 * @param isShare whether the size is the probability that each byte or frame is affected, as
 *     opposed to a count of consecutive ones
 * @param atSeconds when the fault begins, counted from the device's first sample
 */
public record LinkFault(Kind kind, double size, boolean isShare, OptionalDouble atSeconds) {
  private static final Range PROBABILITY_RANGE = new Range(0, 100, Unit.PERCENT);
  private static final Range COUNT_RANGE = new Range(1, 1e6, Unit.NONE);
  private static final Range DURATION_RANGE = new Range(0.1, 60_000, Unit.MILLISECOND);
  private static final Range START_TIME_RANGE = new Range(0, 604_800, Unit.SECOND);

  /** The kinds, each with an example of how it is written. */
  public enum Kind {
    DROP_BYTES("=0.1%", "bytes vanish: a share by chance, or a count in a row"),
    CORRUPT_BYTES("=0.1%", "one bit of a byte is flipped"),
    REPEAT_BYTES("=0.1%", "a byte comes twice"),
    INSERT_BYTES("=0.1%", "a random byte comes before a true one"),
    DROP_FRAMES("=256@1s", "whole frames vanish"),
    CORRUPT_FRAMES("=1%", "one bit of a frame is flipped"),
    REPEAT_FRAMES("=1%", "a frame comes twice"),
    BAD_VALUES("=1%", "a number of a text line is printed as ovf"),
    INSERT_FRAMES("=1%", "a frame's length of random bytes comes before a true one"),
    SPLIT("=1", "reads hold no more than so many bytes"),
    DELAY("=20ms", "everything is late by this much, both ways"),
    JITTER("=5ms", "what the device sends is late by up to this much"),
    BATCH("=16ms", "what the device sends is held and let go this often"),
    STALL("=300ms@1s", "nothing comes for this long, and then all that was held"),
    SKEW("=1%", "the device's clock runs fast, or slow if negative"),
    RESET("=2s", "opening the port restarts the device, which is deaf for this long"),
    STALE("=12", "this many frames from before the opening are handed over first"),
    SETTLE("=2.4s", "after starting, the device prints a banner and waits this long"),
    LOG_LINES("=2s", "a line of words comes between two frames this often"),
    FLAT("=2@5s", "the input with this number stays at its least value"),
    CLIP("=2", "the input with this number has 30 times the gain"),
    SPIKES("=5", "one reading in 200 of the input with this number is its greatest value"),
    WRONG_BAUD("", "the two ends differ in speed, so each hears noise"),
    UNPLUG("@5s", "the port vanishes"),
    REPLUG("@7s", "the port comes back, with the device just switched on");

    private final String example;
    private final String description;

    Kind(String example, String description) {
      this.example = example;
      this.description = description;
    }

    public static Kind named(String label) {
      return Names.find("fault", label, List.of(values()), Kind::label);
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String example() {
      return label() + example;
    }

    public String description() {
      return description;
    }

    /** Tells whether the fault is of one of the device's inputs, whose number is its size. */
    public boolean isOfInput() {
      return this == FLAT || this == CLIP || this == SPIKES;
    }

    private boolean hasWholeSize() {
      return this == SPLIT || this == STALE || isOfInput();
    }

    boolean altersData() {
      return compareTo(INSERT_FRAMES) <= 0;
    }
  }

  /** Reads {@code kind[=size][@time]}, such as {@code drop-bytes=0.1%} or {@code unplug@5s}. */
  public static LinkFault parse(String spec) {
    String[] timed = spec.split("@", 2);
    String[] sized = timed[0].split("=", 2);
    return of(
        Kind.named(sized[0].strip()),
        Stream.of(sized).skip(1).findFirst().map(Quantity::parse),
        Stream.of(timed).skip(1).findFirst().map(Quantity::parse));
  }

  public static LinkFault of(Kind kind, Optional<Quantity> given, Optional<Quantity> at) {
    boolean hasDefaultSize =
        List.of(Kind.SPLIT, Kind.BATCH, Kind.RESET, Kind.STALE, Kind.SETTLE, Kind.LOG_LINES)
            .contains(kind);
    Optional<Quantity> size =
        given.or(
            () ->
                hasDefaultSize
                    ? Optional.of(Quantity.parse(kind.example.substring(1)))
                    : Optional.empty());
    boolean needsTime = kind == Kind.STALL || kind == Kind.UNPLUG || kind == Kind.REPLUG;
    boolean takesTime =
        !List.of(Kind.SKEW, Kind.RESET, Kind.WRONG_BAUD, Kind.STALE, Kind.SETTLE).contains(kind);
    boolean isCount = kind.altersData() && size.filter(q -> q.unit() == Unit.NONE).isPresent();
    if (size.isPresent() != kind.example.startsWith("=")
        || (at.isEmpty() ? needsTime || isCount : !takesTime)
        || ((isCount || kind.hasWholeSize()) && size.orElseThrow().value() % 1 != 0)) {
      throw new InputException(
          "That is not a whole %s fault. Write it like %s%s."
              .formatted(
                  kind.label(),
                  kind.example(),
                  kind.altersData() ? ": a share in %, or a whole count with its time" : ""));
    }
    Range range =
        isCount || kind.hasWholeSize()
            ? COUNT_RANGE
            : kind.altersData()
                ? PROBABILITY_RANGE
                : kind == Kind.SKEW ? new Range(-10, 10, Unit.PERCENT) : DURATION_RANGE;
    return new LinkFault(
        kind,
        size.map(q -> range.check("The size of " + kind.label(), q)).orElse(0.0),
        kind.altersData() && !isCount,
        at.stream()
            .mapToDouble(q -> START_TIME_RANGE.check("The time of " + kind.label(), q))
            .findFirst());
  }

  long sizeNanos() {
    return Math.round(1e9 * size);
  }

  /** Returns the fault's start time or, for a stall, its end time. */
  public double endSeconds() {
    return atSeconds.orElse(0) + (kind == Kind.STALL ? size : 0);
  }

  /** Tells whether this is a single event that has come and gone by a time. */
  public boolean isOverBy(double seconds) {
    return atSeconds.isPresent()
        && (kind == Kind.STALL || (kind.altersData() && !isShare))
        && endSeconds() < seconds;
  }
}
