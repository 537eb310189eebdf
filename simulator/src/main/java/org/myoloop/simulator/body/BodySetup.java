package org.myoloop.simulator.body;

import java.util.Map;
import java.util.Set;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Episode;
import org.myoloop.simulator.setup.Setting;
import org.myoloop.simulator.setup.Setup;

/** Takes from a setup what acts only on the electrodes and sensors. */
public final class BodySetup {
  private static final Set<Setting> SENSOR_SETTINGS =
      Set.of(
          Disturbance.SHIFT,
          Disturbance.SHIFT_ALONG,
          Disturbance.SHIFT_AROUND,
          Disturbance.ROTATION,
          Disturbance.IMPEDANCE,
          Disturbance.CROSSTALK,
          Disturbance.NOISE,
          Disturbance.HUM,
          Disturbance.MOTION_ARTEFACT,
          Disturbance.TORQUE_NOISE,
          Disturbance.ANGLE_NOISE);

  private BodySetup() {}

  /** Returns all that a body is given. Trials whose results here are equal move and fire alike. */
  public static Setup withoutSensorSettings(Setup setup) {
    return new Setup(
        setup.limb(),
        setup.population(),
        setup.seed(),
        setup.layout(),
        setup.changes().stream()
            .filter(change -> !SENSOR_SETTINGS.contains(change.setting()))
            .toList(),
        Map.of(),
        setup.applications(),
        setup.history().stream().map(BodySetup::withoutSensorSettings).toList());
  }

  private static Episode withoutSensorSettings(Episode episode) {
    return episode instanceof Episode.Exertion past
        ? new Episode.Exertion(withoutSensorSettings(past.setup()), past.protocol(), past.trial())
        : episode;
  }
}
