package org.myoloop.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.myoloop.signals.Channel;
import org.myoloop.signals.cache.LruCache;
import org.myoloop.simulator.body.BodySetup;
import org.myoloop.simulator.body.FibreState;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/**
 * Keeps the spikes and mechanics of recent trials. A trial that differs from one of them only at
 * the electrodes, as the levels of a sweep do, plays them back and gives the samples that
 * simulating them again would. Thread-safe.
 */
final class BodyActivityCache {
  private static final long CACHE_BYTES = Math.min(1L << 29, Runtime.getRuntime().maxMemory() / 16);

  /** A longer trial is not kept, so that streaming it takes constant memory. */
  private static final long MAX_TRIAL_BYTES = CACHE_BYTES / 4;

  private static final int TICKS_PER_PIECE = 1000;
  private static final int UNIT_BITS = 20;
  private static final LruCache<Key, Activity> CACHE = new LruCache<>(CACHE_BYTES, Activity::bytes);

  private record Key(Setup bodySetup, Protocol protocol, int trial, List<Channel> channels) {}

  private record Activity(List<Piece> pieces, long bytes, OptionalDouble failureSeconds) {}

  /** A stretch of ticks. */
  private static final class Piece {
    final int[] spikeCounts = new int[TICKS_PER_PIECE];
    final List<FibreState> fibres = new ArrayList<>();
    final double[] sensors;

    /** Each holds a muscle's number above {@link #UNIT_BITS} bits of its unit's. */
    int[] spikes = new int[0];

    Piece(int channels) {
      sensors = new double[TICKS_PER_PIECE * channels];
    }

    long bytes() {
      return (long) Integer.BYTES * (spikeCounts.length + spikes.length)
          + (long) Double.BYTES * sensors.length
          + fibres.stream().mapToLong(FibreState::bytes).sum();
    }
  }

  private BodyActivityCache() {}

  /** Returns the playback of an equal trial, or else the live body, which is then kept. */
  static BodySource playbackOrRecord(Setup setup, Protocol protocol, int trial, LiveBody live) {
    Key key =
        new Key(
            BodySetup.withoutSensorSettings(setup),
            protocol,
            trial,
            live.channels().stream().map(MechanicalChannel::channel).toList());
    int unitCount = live.body().pools().stream().mapToInt(pool -> pool.units().count()).sum();
    return CACHE
        .find(key)
        .<BodySource>map(activity -> new Playback(activity, unitCount))
        .orElseGet(() -> new Recorder(key, live));
  }

  static void release(long seed) {
    CACHE.removeIf(key -> key.bodySetup().seed() == seed);
  }

  private static final class Recorder implements BodySource {
    private final Key key;
    private final LiveBody live;
    private final List<Piece> pieces = new ArrayList<>();
    private Piece piece;
    private int[] spikes = new int[0];
    private int spikeCount;
    private int tick = -1;
    private long bytes;

    Recorder(Key key, LiveBody live) {
      this.key = key;
      this.live = live;
      this.piece = new Piece(key.channels().size());
    }

    @Override
    public Discharges tick() {
      if (++tick == TICKS_PER_PIECE) {
        endPiece();
        tick = 0;
      }
      Discharges fired = live.tick();
      if (spikeCount + fired.count() > spikes.length) {
        spikes = Arrays.copyOf(spikes, 2 * (spikeCount + fired.count()));
      }
      for (int s = 0; s < fired.count(); s++) {
        spikes[spikeCount + s] = (fired.muscle(s) << UNIT_BITS) | fired.unit(s);
      }
      spikeCount += fired.count();
      piece.spikeCounts[tick] = fired.count();
      return fired;
    }

    private void endPiece() {
      piece.spikes = Arrays.copyOf(spikes, spikeCount);
      spikeCount = 0;
      bytes += piece.bytes();
      pieces.add(piece);
      if (bytes > MAX_TRIAL_BYTES) {
        pieces.clear();
      }
      piece = new Piece(key.channels().size());
    }

    @Override
    public FibreState fibres() {
      FibreState fibres = live.fibres();
      piece.fibres.add(fibres);
      return fibres;
    }

    @Override
    public void readSensors(double[] frame, int firstIndex) {
      int channels = key.channels().size();
      live.readSensors(frame, firstIndex);
      System.arraycopy(frame, firstIndex, piece.sensors, tick * channels, channels);
    }

    @Override
    public OptionalDouble failureSeconds() {
      return live.failureSeconds();
    }

    @Override
    public void finish() {
      endPiece();
      if (bytes <= MAX_TRIAL_BYTES) {
        CACHE.put(key, new Activity(List.copyOf(pieces), bytes, live.failureSeconds()));
      }
    }
  }

  private static final class Playback implements BodySource {
    private final Activity activity;
    private final Discharges fired;
    private Piece piece;
    private long ticks;
    private int tick;
    private int nextSpike;

    Playback(Activity activity, int unitCount) {
      this.activity = activity;
      this.fired = new Discharges(unitCount);
      this.piece = activity.pieces().get(0);
    }

    @Override
    public Discharges tick() {
      tick = (int) (ticks % TICKS_PER_PIECE);
      if (tick == 0) {
        piece = activity.pieces().get((int) (ticks / TICKS_PER_PIECE));
        nextSpike = 0;
      }
      ticks++;
      fired.clear();
      for (int end = nextSpike + piece.spikeCounts[tick]; nextSpike < end; nextSpike++) {
        int spike = piece.spikes[nextSpike];
        fired.add(spike >>> UNIT_BITS, spike & ((1 << UNIT_BITS) - 1));
      }
      return fired;
    }

    @Override
    public FibreState fibres() {
      return piece.fibres.get(tick / UpdatePeriods.TICKS_PER_CONTROL);
    }

    @Override
    public void readSensors(double[] frame, int firstIndex) {
      int channels = piece.sensors.length / TICKS_PER_PIECE;
      System.arraycopy(piece.sensors, tick * channels, frame, firstIndex, channels);
    }

    @Override
    public OptionalDouble failureSeconds() {
      return activity.failureSeconds().stream()
          .filter(seconds -> seconds < UpdatePeriods.seconds(ticks))
          .findAny();
    }
  }
}
