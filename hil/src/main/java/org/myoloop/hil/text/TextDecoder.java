package org.myoloop.hil.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.hil.device.Decoder;
import org.myoloop.hil.device.FrameSink;
import org.myoloop.hil.link.Chunk;
import org.myoloop.signals.Numbers;

/**
 * Decodes lines of one format. A log line is skipped and counted. A damaged line counts as lost
 * samples, in proportion to its length. A missing line is detected only from a clock or a counter,
 * and a missing digit never.
 */
final class TextDecoder implements Decoder {
  /** With this line, a program says that its device lost samples. */
  private static final Pattern LOST_LINE = Pattern.compile("lost (\\d{1,6})");

  private final LineFormat format;
  private final LineSplitter splitter;
  private final FrameAssembler assembler;
  private final Optional<BoardClock> clock;
  private final List<List<ClockLikeColumn>> clockLike;
  private final boolean isProgram;
  private final boolean readsEveryLabel;
  private final double rateHz;
  private Optional<SampleLine> skippedExample = Optional.empty();
  private Optional<SampleLine> damagedExample = Optional.empty();
  private Optional<String> unreadLabel = Optional.empty();
  private int setupLinesLeft;
  private long damagedLines;
  private boolean hasFrames;
  private double maxLineLength = 1;
  private long skippedLines;
  private long pendingLostFrames;

  TextDecoder(
      LineFormat format,
      LineSplitter splitter,
      int setupLines,
      Optional<BoardClock> clock,
      TextSettings settings,
      double rateHz,
      boolean isProgram) {
    this.format = format;
    this.splitter = splitter;
    this.setupLinesLeft = setupLines;
    this.readsEveryLabel = settings.columns().isEmpty();
    this.assembler =
        new FrameAssembler(
            format,
            settings.validRanges(format.columns().stream().map(LineFormat.Column::name).toList()));
    this.clock = clock;
    this.clockLike =
        format.columns().stream()
            .filter(any -> clock.isEmpty() && settings.mayHaveClock())
            .map(column -> ClockLikeColumn.candidates(column.name(), rateHz))
            .toList();
    this.isProgram = isProgram;
    this.rateHz = rateHz;
  }

  @Override
  public void accept(Chunk chunk, FrameSink sink) {
    splitter.accept(chunk, text -> read(text, sink));
  }

  private void read(String text, FrameSink sink) {
    SampleLine line = SampleLine.parse(text);
    if (!format.holdsSamples(line) && text.contains(",,")) {
      // An empty cell is a missing value.
      SampleLine filled = SampleLine.parse(text.replaceAll("(?<=,)(?=,)", "nan"));
      line = format.holdsSamples(filled) ? filled : line;
    }
    boolean isSetup = setupLinesLeft > 0;
    setupLinesLeft -= isSetup ? 1 : 0;
    if (!isSetup && format.holdsSamples(line)) {
      line.fields().stream()
          .filter(
              field ->
                  readsEveryLabel
                      && field.isLabelled()
                      && format.indexOf(field.name()) < 0
                      && !field.name().equals(format.clock()))
          .findFirst()
          .ifPresent(field -> unreadLabel = Optional.of(field.name()));
      maxLineLength = Math.max(maxLineLength, text.length());
      assembler.add(line, (values, stamp) -> emit(values, stamp, sink));
      return;
    }
    Matcher lost = LOST_LINE.matcher(line.text());
    if (isProgram && lost.matches()) {
      pendingLostFrames += Long.parseLong(lost.group(1));
    } else if (hasFrames && format.isDamaged(line)) {
      damagedLines++;
      damagedExample = line.isLegible() ? Optional.of(line) : damagedExample;
      // Where a frame takes several lines, the assembler notices the one that is missing.
      pendingLostFrames +=
          format.hasOneLineAFrame() ? Math.max(1, Math.round(text.length() / maxLineLength)) : 0;
      sink.rejected(text.length());
    } else if (!line.text().isEmpty()) {
      skippedLines++;
      skippedExample =
          skippedExample.filter(SampleLine::isNumeric).isPresent() || !line.isLegible()
              ? skippedExample
              : Optional.of(line);
      sink.rejected(text.length());
    }
  }

  private void emit(double[] values, double stamp, FrameSink sink) {
    if (!hasFrames && Arrays.stream(values).allMatch(Double::isNaN)) {
      return;
    }
    clock.ifPresentOrElse(
        board -> board.add(stamp, values, (skipped, frame) -> deliver(skipped, frame, sink)),
        () -> deliver(pendingLostFrames, values, sink));
  }

  /** Damaged lines at the very end are lost samples too. */
  @Override
  public void finish(FrameSink sink) {
    clock.ifPresent(board -> board.release((skipped, frame) -> deliver(skipped, frame, sink)));
    sink.lost(hasFrames ? pendingLostFrames : 0);
    pendingLostFrames = 0;
  }

  private void deliver(long lost, double[] values, FrameSink sink) {
    for (int c = 0; c < clockLike.size(); c++) {
      for (ClockLikeColumn candidate : clockLike.get(c)) {
        if (lost > 0) {
          candidate.add(Double.NaN);
        }
        candidate.add(values[c]);
      }
    }
    sink.lost(hasFrames ? lost : 0);
    sink.frame(values);
    hasFrames = true;
    pendingLostFrames = 0;
  }

  @Override
  public long counterFrames() {
    return clock.filter(any -> !isOpenScale()).map(BoardClock::wrapFrames).orElse(1L);
  }

  private boolean isOpenScale() {
    return format.clock().equals(SampleLine.OPENSCALE_MILLIS);
  }

  private Optional<ClockLikeColumn> likelyClock() {
    return clockLike.stream().flatMap(List::stream).filter(ClockLikeColumn::fits).findFirst();
  }

  /** Nothing shows how long a restart of the board took, so it counts as at least one frame. */
  @Override
  public long unmarkedFrames() {
    return likelyClock().map(ClockLikeColumn::skippedFrames).orElse(0L) + restarts();
  }

  private long restarts() {
    return clock.filter(any -> !isOpenScale()).map(BoardClock::restarts).orElse(0L);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (skippedLines > 0) {
      notes.add(
          "%s no samples, and %s skipped%s.%s"
              .formatted(
                  skippedLines == 1 ? "1 line held" : skippedLines + " lines held",
                  skippedLines == 1 ? "was" : "were",
                  skippedExample
                      .map(line -> (skippedLines == 1 ? ": " : ", such as ") + line.quoted())
                      .orElse(""),
                  skippedExample.filter(line -> line.isNumeric() && line.isLabelled()).isPresent()
                      ? " To read a value that comes seldom, name every column that you want, as in columns=emg,battery."
                      : ""));
    }
    if (damagedLines > 0) {
      notes.add(
          "%d of the lines were damaged, or not of the form of the first%s."
              .formatted(
                  damagedLines,
                  damagedExample.map(line -> ", such as " + line.quoted()).orElse("")));
    }
    unreadLabel
        .map(
            "Some lines have a value labelled %1$s, which the first did not. To read it, name every column that you want, as in columns=emg,%1$s."
                ::formatted)
        .ifPresent(notes::add);
    if (format.isFirstGuessed()) {
      notes.add(
          "Each sample's lines were taken to begin with %s. If the sketch prints another first, the channels are one sample apart; print them on one line to be sure."
              .formatted(format.firstName()));
    }
    if (clock.filter(BoardClock::isTooCoarse).isPresent()) {
      notes.add(
          "The column %s is too coarse to show every single skipped sample at this rate. Print micros(), and set clock-unit=us."
              .formatted(format.clock()));
    }
    format.columns().stream()
        .filter(LineFormat.Column::isSlow)
        .map(
            column ->
                "%s comes at about %s, and keeps its value between its lines."
                    .formatted(
                        column.name(),
                        Numbers.significant(rateHz / column.framesApart(), 2) + " Hz"))
        .forEach(notes::add);
    assembler.notes().forEach(notes::add);
    likelyClock().map(ClockLikeColumn::describe).ifPresent(notes::add);
    if (restarts() > 0) {
      notes.add(
          "The column %s went back %d times. If it wraps, set wrap to the value at which it does; otherwise the board restarted."
              .formatted(format.clock(), restarts()));
    }
    return notes;
  }
}
