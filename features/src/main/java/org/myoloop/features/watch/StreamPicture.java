package org.myoloop.features.watch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.physical.LiveView;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.signals.format.SignalQuality;

/**
 * One stream as the page draws it. The thread that reads the device only adds frames; all other
 * work is done when the page asks. Thread-safe.
 */
final class StreamPicture {
  private static final double SHOWN_SECONDS = 4;
  private static final double KEPT_SECONDS = 6;
  private static final double QUALITY_SECONDS = 0.5;
  private static final int MAX_POINTS = 160;

  private final int id;
  private final String title;
  private final List<Channel> channels;
  private final List<LiveView.Cue> cues;
  private final double rateHz;
  private final RecentFrames frames;
  private final Optional<LiveEstimate> estimate;
  private final AtomicLong lostFrames = new AtomicLong();
  private final Map<String, Double> peakTargets;
  private List<SignalFlaw> flaws = List.of();
  private long flawsFrame;
  private volatile boolean ended;

  StreamPicture(
      int id,
      String title,
      List<Channel> channels,
      List<LiveView.Cue> cues,
      Optional<Trained> model) {
    this.id = id;
    this.title = title;
    this.channels = channels;
    this.cues = cues;
    this.rateHz = channels.get(0).rateHz();
    int capacity = (int) Math.ceil(KEPT_SECONDS * rateHz);
    this.frames = new RecentFrames(capacity);
    this.estimate = model.map(trained -> new LiveEstimate(trained, channels, frames, capacity));
    this.peakTargets =
        cues.stream()
            .filter(cue -> !cue.channel().isEmpty())
            .collect(
                Collectors.toMap(LiveView.Cue::channel, cue -> Math.abs(cue.target()), Math::max));
  }

  /** The link's delay is kept as one more column. */
  void add(double[] values, double linkDelaySeconds) {
    double[] frame = Arrays.copyOf(values, values.length + 1);
    frame[values.length] = linkDelaySeconds;
    frames.add(frame);
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      lostFrames.incrementAndGet();
    }
  }

  void end() {
    ended = true;
    estimate.ifPresent(LiveEstimate::close);
  }

  boolean isCuedAndRunning() {
    return !cues.isEmpty() && !ended;
  }

  /** Writes what the page is to show now. */
  synchronized void describe(ObjectNode node) {
    RecentFrames.Stretch recent = frames.from(0);
    double seconds = recent.end() / rateHz;
    node.put("id", id)
        .put("title", title)
        .put("link", describeLink(recent))
        .put(
            "time",
            cues.isEmpty()
                ? "%d s".formatted((int) seconds)
                : "%d of %d s"
                    .formatted(
                        (int) seconds, (int) Math.ceil(cues.get(cues.size() - 1).seconds())));
    describeChannels(recent, node);
    if (!cues.isEmpty()) {
      describeCues(recent, node.putObject("cues"));
    }
  }

  private String describeLink(RecentFrames.Stretch recent) {
    double[] delays =
        LongStream.range(recent.end() - (long) Math.ceil(rateHz), recent.end())
            .mapToDouble(frame -> recent.get(frame, channels.size()))
            .filter(Double::isFinite)
            .map(delay -> Math.max(0, delay))
            .toArray();
    return delays.length == 0
        ? ""
        : "link: %d lost, %s late, at worst %s"
            .formatted(
                lostFrames.get(),
                Readout.of(StatUtils.percentile(delays, 50), Unit.MILLISECOND),
                Readout.of(StatUtils.max(delays), Unit.MILLISECOND));
  }

  /**
   * Each channel is drawn as its highest and lowest value in bins that keep their place in the
   * stream, so that it does not shimmer.
   */
  private void describeChannels(RecentFrames.Stretch recent, ObjectNode node) {
    if (recent.end() - flawsFrame >= QUALITY_SECONDS * rateHz && recent.frames().size() > rateHz) {
      flaws = SignalQuality.flaws(Recording.ofFrames(channels, recent.frames()));
      flawsFrame = recent.end();
    }
    int binFrames = (int) Math.ceil(SHOWN_SECONDS * rateHz / MAX_POINTS);
    long endBin = recent.end() / binFrames;
    long[] bins =
        LongStream.range(endBin - (long) (SHOWN_SECONDS * rateHz / binFrames), endBin)
            .map(bin -> bin * binFrames)
            .toArray();
    ArrayNode times = node.putArray("seconds");
    Arrays.stream(bins).forEach(first -> times.add(first / rateHz));
    ArrayNode shown = node.putArray("channels");
    for (int c = 0; c < channels.size(); c++) {
      int column = c;
      ObjectNode channel = shown.addObject().put("name", channels.get(c).name());
      ArrayNode high = channel.putArray("high");
      ArrayNode low = channel.putArray("low");
      for (long first : bins) {
        DoubleSummaryStatistics bin =
            LongStream.range(first, first + binFrames)
                .mapToDouble(frame -> recent.get(frame, column))
                .filter(Double::isFinite)
                .summaryStatistics();
        add(high, bin.getMax());
        add(low, bin.getMin());
      }
      describeQuality(channels.get(c), Double.isNaN(recent.get(recent.end() - 1, c)), channel);
    }
  }

  /** A sensor other than an electrode may rightly be still. */
  private void describeQuality(Channel channel, boolean isLost, ObjectNode node) {
    List<SignalFlaw> own =
        flaws.stream()
            .filter(flaw -> flaw.channel().equals(channel.name()))
            .filter(
                flaw ->
                    flaw.kind() != SignalFlaw.Kind.FLAT
                        || channel.role() == Role.EMG
                        || channel.role() == Role.OTHER)
            .toList();
    if (flawsFrame == 0) {
      node.put("quality", "").put("grade", "");
    } else if (isLost) {
      node.put("quality", "no samples").put("grade", "bad");
    } else if (own.isEmpty()) {
      node.put("quality", "good").put("grade", "good");
    } else {
      node.put(
              "quality",
              own.stream().map(flaw -> flaw.kind().label()).collect(Collectors.joining(", ")))
          .put("grade", own.stream().anyMatch(SignalFlaw::isSevere) ? "bad" : "doubtful");
    }
  }

  private void describeCues(RecentFrames.Stretch recent, ObjectNode node) {
    double seconds = recent.end() / rateHz;
    int index = (int) cues.stream().skip(1).takeWhile(cue -> cue.seconds() <= seconds).count();
    LiveView.Cue now = cues.get(index);
    int column = channels.stream().map(Channel::name).toList().indexOf(now.channel());
    Unit unit = column < 0 ? Unit.NONE : channels.get(column).displayUnit();
    RecentFrames.Stretch estimates =
        estimate.map(LiveEstimate::recent).orElse(new RecentFrames.Stretch(0, List.of()));
    node.put("now", ended ? "relax" : now.text())
        .put(
            "next",
            cues.stream()
                .skip(index)
                .filter(cue -> !ended && !cue.text().equals(now.text()))
                .findFirst()
                .map(
                    next ->
                        "in %d s: %s"
                            .formatted((int) Math.ceil(next.seconds() - seconds), next.text()))
                .orElse(""))
        .put("unit", unit.symbol())
        .put("target", Readout.of(now.target(), unit))
        .put("measured", Readout.of(recent.get(recent.end() - 1, column), unit))
        .put("estimator", estimate.map(live -> live.model().estimator().name()).orElse(""))
        .put("estimate", estimate.map(live -> live.describeLatest(estimates)).orElse(""));
    if (column >= 0) {
      double reach = unit.fromSi(1.25 * peakTargets.getOrDefault(now.channel(), 0.0));
      node.putArray("range").add(reach > 0 ? -reach : -1).add(reach > 0 ? reach : 1);
      boolean isOfSensor =
          estimate.filter(live -> live.model().target().name().equals(now.channel())).isPresent();
      ArrayNode curves = node.putArray("curves");
      List<ArrayNode> series = Stream.generate(curves::addArray).limit(4).toList();
      cues.stream()
          .filter(cue -> Math.abs(cue.seconds() - seconds) <= SHOWN_SECONDS)
          .forEach(
              cue -> {
                long frame = Math.round(cue.seconds() * rateHz);
                add(series.get(0), cue.seconds() - seconds);
                add(
                    series.get(1),
                    cue.channel().equals(now.channel()) ? unit.fromSi(cue.target()) : Double.NaN);
                add(series.get(2), unit.fromSi(recent.get(frame, column)));
                add(series.get(3), isOfSensor ? unit.fromSi(estimates.get(frame, 0)) : Double.NaN);
              });
    }
  }

  private static void add(ArrayNode series, double value) {
    series.add(Double.isFinite(value) ? Float.valueOf((float) value) : null);
  }
}
