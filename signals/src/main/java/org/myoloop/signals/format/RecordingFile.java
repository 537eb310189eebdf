package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.FileContents;
import org.myoloop.signals.format.model.FileContentsBuilder;

/**
 * A recording file that has been read. Each channel keeps the unit, rate and sample times that it
 * has in the file until it is aligned. Immutable.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class RecordingFile {
  private static final Range ALLOWED_RATES = new Range(0.01, 1e6, Unit.HERTZ);

  private final FileContents contents;
  private final List<Trace> traces;

  RecordingFile(FileContents contents) {
    this.contents = contents;
    this.traces = contents.channels().stream().map(Trace::new).toList();
  }

  /** Reads a file of any supported format. The rate is needed only if the file gives none. */
  public static RecordingFile read(Path path, OptionalDouble rateHz) {
    rateHz.ifPresent(hertz -> ALLOWED_RATES.check("The rate", hertz));
    return new RecordingFile(FormatDetector.read(new FileContentsBuilder(path, rateHz)));
  }

  /**
   * Reads a file of estimates that were computed elsewhere. If the file has no times of its own, it
   * must hold one estimate for each sample of a recording at {@code rateHz}.
   */
  public static RecordingFile readEstimates(Path path, double rateHz) {
    return new RecordingFile(
        FormatDetector.read(
            new FileContentsBuilder(path, OptionalDouble.of(rateHz)).withRateAsFallback()));
  }

  /**
   * Reads a file in which a column of this name, if there is one, holds labels. See {@link
   * #labels}.
   */
  @API(status = API.Status.INTERNAL)
  public static RecordingFile readWithLabels(Path path, OptionalDouble rateHz, String column) {
    rateHz.ifPresent(hertz -> ALLOWED_RATES.check("The rate", hertz));
    return new RecordingFile(
        FormatDetector.read(new FileContentsBuilder(path, rateHz).withLabelColumn(column)));
  }

  /** Returns the label at each sample of a trace; none if it was read as numbers. */
  @API(status = API.Status.INTERNAL)
  public List<String> labels(Trace trace) {
    List<String> byValue = contents.labels().getOrDefault(trace.channel().name(), List.of());
    return byValue.isEmpty()
        ? List.of()
        : Arrays.stream(trace.values()).mapToObj(value -> byValue.get((int) value)).toList();
  }

  /** Returns the names of the columns that hold no series of numbers. */
  @API(status = API.Status.INTERNAL)
  public List<String> skippedColumns() {
    return contents.skippedNames();
  }

  FileContents contents() {
    return contents;
  }

  /** Returns the file's channels, in the order of the file. */
  public List<Trace> traces() {
    return traces;
  }

  /** Returns a message for each thing that the reader skipped or had to guess. */
  public List<String> warnings() {
    return contents.warnings();
  }

  /**
   * Returns the chosen channels in SI units, at the rate of the fastest EMG, over the time that all
   * of them cover. The order is EMG, the target, then any angle, velocity and acceleration.
   *
   * @param notes receives a message for each gap that was bridged, span that was cut or unit that
   *     was assumed
   */
  public Recording align(ChannelChoice choice, Consumer<String> notes) {
    return alignLazily(choice, notes).whole();
  }

  /** Returns what {@link #align} would, in a form that can be read in pieces. */
  @API(status = API.Status.INTERNAL)
  public AlignedChannels alignLazily(ChannelChoice choice, Consumer<String> notes) {
    return new ChannelAligner(contents).align(choice, notes);
  }

  /** Returns the names that {@link #align} gives the targets. */
  @API(status = API.Status.INTERNAL)
  public List<String> targetNames(ChannelChoice choice) {
    return selector(choice).targets().stream().map(data -> data.heading().stem()).toList();
  }

  /**
   * Returns what {@link #alignLazily} would of the EMG alone, for a trial whose target is a label.
   */
  @API(status = API.Status.INTERNAL)
  public AlignedChannels alignEmg(ChannelChoice choice, Consumer<String> notes) {
    return new ChannelAligner(contents).alignEmg(choice, notes);
  }

  /**
   * Returns a column as spans of one label, timed as {@link #align} or else {@link #alignEmg} times
   * its frames. There are none if it has a unit, or if it is not there. A column of text must have
   * been {@linkplain #readWithLabels read as labels}.
   */
  @API(status = API.Status.INTERNAL)
  public List<LabelSpan> labelSpans(String column, ChannelChoice choice, boolean withTargets) {
    ChannelSelector selector = selector(choice);
    return selector
        .find(column)
        .filter(data -> data.heading().unit() == Unit.NONE)
        .map(
            data -> {
              selector.requireNotEmg(data);
              return LabelSpan.of(
                  data,
                  contents.labels().getOrDefault(data.heading().name(), List.of()),
                  ChannelAligner.sharedStartSeconds(
                      withTargets
                          ? selector.rolesByChannel().keySet()
                          : Set.copyOf(selector.emg())));
            })
        .orElse(List.of());
  }

  private ChannelSelector selector(ChannelChoice choice) {
    return new ChannelSelector(contents.path(), contents.channels(), choice);
  }

  /**
   * Returns every channel in SI units, at the rate of the fastest, over the time that all cover.
   */
  public Recording alignAll(Consumer<String> notes) {
    return new ChannelAligner(contents).alignAll(notes);
  }

  /**
   * Returns estimates of this recording's target from another file, in SI units, one for each frame
   * that {@link #align} gives. Each estimate is held until the next is due, so none is used early;
   * a missing one is NaN. Their times are read on this file's clock or, if they lie outside the
   * recording, as times since its start.
   */
  public double[] alignEstimates(
      RecordingFile estimates, ChannelChoice choice, Consumer<String> notes) {
    return new EstimateAligner(contents, estimates.contents).align(choice, notes);
  }

  /** Returns the rows that hold samples, in SI units, without bridging any gap. */
  public Recording rows() {
    return new ChannelAligner(contents).rows();
  }
}
