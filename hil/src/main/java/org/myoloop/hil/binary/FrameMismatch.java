package org.myoloop.hil.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.hil.link.ReceivedBytes;

/**
 * Says how a device's bytes differ from the layout that was described, for bytes in which no frame
 * was found.
 */
final class FrameMismatch {
  private static final int MIN_FRAMES = 4;

  private final FrameLayout layout;
  private final byte[] bytes;

  FrameMismatch(FrameLayout layout, byte[] bytes) {
    this.layout = layout;
    this.bytes = bytes.clone();
  }

  /** Returns the difference and its remedy; empty if the marker does not recur, as in noise. */
  Optional<String> describe() {
    byte[] marker = layout.marker();
    int[] marks =
        IntStream.rangeClosed(0, bytes.length - marker.length)
            .filter(at -> Arrays.equals(bytes, at, at + marker.length, marker, 0, marker.length))
            .toArray();
    long placesThatFit =
        IntStream.range(0, layout.size())
            .filter(
                place ->
                    bytes.length > (MIN_FRAMES + 1) * layout.size()
                        && mostly(
                            IntStream.iterate(
                                    place,
                                    at -> at + layout.size() <= bytes.length,
                                    at -> at + layout.size())
                                .toArray(),
                            at -> layout.isPacket(bytes, at)))
            .count();
    if (placesThatFit > 1) {
      return Optional.of(
          "its frames could begin at more than one place, since a value has the marker's bytes. Give each field its bits, as in u16/10, or add a checksum.");
    }
    return IntStream.range(1, marks.length)
        .mapToObj(i -> marks[i] - marks[i - 1])
        .collect(Collectors.groupingBy(distance -> distance, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .filter(commonest -> commonest.getValue() >= Math.max(MIN_FRAMES, marks.length / 3))
        .map(
            commonest ->
                "%s The bytes: %s."
                    .formatted(
                        commonest.getKey() == layout.size()
                            ? describeContents()
                            : "its frames are %d bytes long, and the description's are %d. Check the fields, the checksum and the footer."
                                .formatted(commonest.getKey(), layout.size()),
                        new ReceivedBytes(
                                new String(bytes, marks[0], bytes.length - marks[0], ISO_8859_1))
                            .hexadecimal()));
  }

  private String describeContents() {
    int[] starts =
        IntStream.rangeClosed(0, bytes.length - layout.size())
            .filter(at -> layout.hasMarkers(bytes, at))
            .toArray();
    if (starts.length < MIN_FRAMES) {
      return "its frames do not end with the footer. Check that.";
    }
    if (!mostly(starts, at -> layout.passesChecksum(bytes, at))) {
      return "its frames fail the checksum. "
          + fittingCheck(starts)
              .map(
                  check ->
                      "They fit checksum=%s checksum-covers=%s%s."
                          .formatted(
                              check.checksum().label(),
                              check.coversSync() ? "all" : "fields",
                              check.checksum().size == 1
                                  ? ""
                                  : " checksum-order="
                                      + (check.order().equals(ByteOrder.BIG_ENDIAN)
                                          ? "big"
                                          : "little")))
              .orElse(
                  "No checksum that we know fits them; to read them unchecked, describe its bytes as skip.");
    }
    return Arrays.stream(starts)
        .mapToObj(at -> layout.outOfRange(bytes, at))
        .flatMap(Optional::stream)
        .findFirst()
        .map(
            field ->
                "%s has values beyond its bits or its wrap. Check those, and the byte order."
                    .formatted(field.name()))
        .orElse(
            "the counter does not go up by one from frame to frame. Check its place, or describe it as skip.");
  }

  private Optional<FrameLayout.Check> fittingCheck(int[] starts) {
    return Arrays.stream(Checksum.values())
        .filter(checksum -> checksum.size == layout.check().checksum().size)
        .flatMap(
            checksum ->
                Stream.of(false, true)
                    .flatMap(
                        coversSync ->
                            Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                                .map(order -> new FrameLayout.Check(checksum, coversSync, order))))
        .filter(
            check -> {
              FrameLayout other = layout.with(check);
              return mostly(starts, at -> other.passesChecksum(bytes, at));
            })
        .findFirst();
  }

  private static boolean mostly(int[] starts, IntPredicate holds) {
    return Arrays.stream(starts).filter(holds).count() > 0.75 * starts.length;
  }
}
