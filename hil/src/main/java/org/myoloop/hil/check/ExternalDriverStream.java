package org.myoloop.hil.check;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.estimators.external.ProgramProcess;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Timeline;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.RigThreads;
import org.myoloop.hil.link.UnpluggedException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * Reads the samples that an external driver prints. Only the losses that the program reports are
 * counted, not those that the host's clock could reveal. Not thread-safe.
 */
final class ExternalDriverStream implements Acquisition {
  private static final Duration FIRST_SAMPLE_TIMEOUT = Duration.ofSeconds(15);
  private static final Duration NEXT_SAMPLE_TIMEOUT = Duration.ofSeconds(5);
  private static final Pattern LOST_LINE = Pattern.compile("lost (\\d{1,6})");
  private static final Pattern SAMPLE_LINE =
      Pattern.compile("(?i)[-+]?(\\.?\\d|(nan|inf|infinity)\\b).*");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

  private final EmulatorConnection connection;
  private final List<Channel> channels;
  private final Timeline timeline;
  private final String identity;
  private final ProgramProcess program;
  private final long startNanos = RigThreads.nowNanos();
  private final double[] frame;
  private long firstNanos;
  private long arrivalNanos;
  private long frames;
  private long lostFrames;
  private long pendingFrames;

  ExternalDriverStream(ProgramCommand command, EmulatorConnection connection, Device device) {
    String port =
        connection
            .path()
            .orElseThrow(
                () ->
                    new RigException(
                        "Another program can read an emulated device only through a pseudo-terminal, and this system has none."));
    this.connection = connection;
    this.channels = channelsOf(device);
    this.timeline = new Timeline(rateHz(), 1);
    this.identity = "read by " + command.text();
    this.frame = new double[channels.size()];
    List<String> words =
        Stream.concat(
                command.words().stream(),
                Stream.of("{port}").filter(placeholder -> !command.text().contains(placeholder)))
            .map(
                word ->
                    word.replace("{port}", port).replace("{baud}", Integer.toString(device.baud())))
            .toList();
    Map<String, String> environment = new HashMap<>();
    device
        .settings()
        .completeFor(device.name(), device.parameters())
        .given()
        .forEach(
            (name, value) ->
                environment.put(
                    "MYOLOOP_" + name.toUpperCase(Locale.ROOT).replace('-', '_'), value));
    this.program = ProgramProcess.start(new ProgramCommand(words, command.folder()), environment);
  }

  /** Finds the channels of these settings by running the built-in driver on a virtual clock. */
  private static List<Channel> channelsOf(Device device) {
    try (EmulatorConnection dryRun =
            EmulatorConnection.onVirtualClock(
                new VirtualDevice(device, new TestPattern(device, 0), 0, List.of(), 0));
        Acquisition builtIn = device.connect(dryRun.open(device.baud()))) {
      return builtIn.channels();
    }
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    long deadlineNanos =
        nowNanos() + (frames == 0 ? FIRST_SAMPLE_TIMEOUT : NEXT_SAMPLE_TIMEOUT).toNanos();
    while (pendingFrames == 0) {
      ProgramProcess.Line line =
          program
              .nextLine(Duration.ofNanos(deadlineNanos - nowNanos()))
              .filter(any -> nowNanos() < deadlineNanos)
              .orElseThrow(this::terminationError);
      arrivalNanos = nowNanos() - (System.nanoTime() - line.nanos());
      parse(line.text());
    }
    into.add(frame);
    firstNanos = frames == 0 ? arrivalNanos : firstNanos;
    if (--pendingFrames == 0 && !Double.isNaN(frame[0])) {
      timeline.observe(frames, arrivalNanos);
    }
    frames++;
    lostFrames += Double.isNaN(frame[0]) ? 1 : 0;
    return true;
  }

  /**
   * Parses one line. A line that does not begin like a number is ignored. One that does but is
   * malformed becomes infinite values, so that it counts as an invented frame.
   */
  private void parse(String line) {
    Matcher lost = LOST_LINE.matcher(line);
    if (lost.matches()) {
      pendingFrames = Long.parseLong(lost.group(1));
      Arrays.fill(frame, Double.NaN);
    } else if (SAMPLE_LINE.matcher(line).matches()) {
      String[] cells = SEPARATOR.split(line, frame.length + 1);
      pendingFrames = 1;
      Arrays.setAll(
          frame,
          c ->
              cells.length == frame.length
                  ? value(cells[c], channels.get(c))
                  : Double.POSITIVE_INFINITY);
    }
  }

  private static double value(String cell, Channel channel) {
    try {
      return (channel.role() == Role.EMG && channel.unit() == Unit.VOLT
              ? Unit.MICROVOLT
              : Unit.NONE)
          .toSi(new BigDecimal(cell).doubleValue());
    } catch (NumberFormatException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Returns the error for a program that stopped printing. Scenarios search this message for the
   * program's words, so its fixed text avoids words that a driver's error might contain.
   */
  private RigException terminationError() {
    OptionalInt status = program.exitStatus();
    if (status.orElse(0) == 0) {
      return new RigException(
          status.isPresent()
              ? "The program ended early, as if all were well."
              : "The program printed no more samples, and did not end. Have it flush each as a line of bare numbers.");
    }
    List<String> errors = program.lastErrorLines();
    String message =
        "The program ended with status %d, saying: '%s'."
            .formatted(
                status.getAsInt(), errors.isEmpty() ? "nothing" : errors.get(errors.size() - 1));
    return connection.unpluggedNanos() > startNanos
        ? new UnpluggedException(message)
        : new RigException(message);
  }

  double secondsSinceFirstLine() {
    return (arrivalNanos - firstNanos) / 1e9;
  }

  /** Caps the due time at the arrival time, which falsely reported losses could push it past. */
  @Override
  public long dueNanos(int frameInBlock) {
    return frames > lostFrames
        ? Math.min(arrivalNanos, timeline.dueNanos(frames - 1))
        : arrivalNanos;
  }

  @Override
  public long arrivalNanos() {
    return arrivalNanos;
  }

  @Override
  public long nowNanos() {
    return RigThreads.nowNanos();
  }

  @Override
  public boolean hasClock() {
    return false;
  }

  @Override
  public Health health() {
    return new Health(frames, lostFrames, 0, 0, timeline.rateError(), timeline.batchSeconds());
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public void close() {
    program.close();
  }
}
