package org.myoloop.simulator.instrument;

import java.util.Arrays;
import java.util.List;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;

/**
 * The analog-to-digital converter: clips and quantises the EMG, and adds the mechanical sensors'
 * noise. Not thread-safe.
 */
public final class AdConverter {
  /**
   * Velocity and acceleration are derived from the angle. Each derivative multiplies the noise by
   * this factor.
   */
  private static final double DIFFERENTIATOR_RAD_PER_SECOND = 2 * Math.PI * 5;

  private final Setup setup;
  private final Role[] roles;
  private final double rateHz;
  private final RandomStream noise;
  private final double stepVolts;
  private final double maxCount;
  private final double[] noiseRms;
  private final long framesPerUpdate;
  private long frames;

  public AdConverter(Setup setup, List<Channel> channels, RandomStream trialRandom) {
    this.setup = setup;
    this.roles = channels.stream().map(Channel::role).toArray(Role[]::new);
    this.rateHz = channels.get(0).rateHz();
    this.noise = trialRandom.stream("sensors");
    this.maxCount = Math.pow(2, setup.value(Instrument.BITS) - 1) - 1;
    this.stepVolts = setup.value(Instrument.INPUT_RANGE) / maxCount;
    this.noiseRms = new double[channels.size()];
    this.framesPerUpdate = Math.round(UpdatePeriods.SLOW_SECONDS * rateHz);
  }

  /** Turns the next frame of true values into readings, in place. */
  public void convert(double[] frame) {
    if (frames % framesPerUpdate == 0) {
      double seconds = frames / rateHz;
      Arrays.setAll(noiseRms, c -> sensorNoiseRms(roles[c], seconds));
    }
    frames++;
    for (int c = 0; c < frame.length; c++) {
      Role role = roles[c];
      if (role == Role.EMG) {
        frame[c] =
            stepVolts * Math.max(-maxCount, Math.min(maxCount, Math.rint(frame[c] / stepVolts)));
      } else if (role != Role.OTHER) {
        frame[c] += noiseRms[c] * noise.normal();
      }
    }
  }

  private double sensorNoiseRms(Role role, double seconds) {
    double torqueNm = setup.valueAt(Disturbance.TORQUE_NOISE, seconds);
    double angleRad = setup.valueAt(Disturbance.ANGLE_NOISE, seconds);
    return switch (role) {
      case TORQUE -> torqueNm;
      case FORCE -> torqueNm * 1000 / setup.limb().axes().get(0).leverMm();
      case ANGLE -> angleRad;
      case VELOCITY -> angleRad * DIFFERENTIATOR_RAD_PER_SECOND;
      case ACCELERATION -> angleRad * DIFFERENTIATOR_RAD_PER_SECOND * DIFFERENTIATOR_RAD_PER_SECOND;
      case EMG, OTHER -> 0;
    };
  }
}
