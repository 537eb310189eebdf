package org.myoloop.simulator.anatomy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.file.Toml;

/**
 * The anatomy of a limb, as read from its TOML file. Vectors of angles list the axes, and then the
 * held axes.
 *
 * @param radiusMm the radius of the cylinder of muscle, beneath fat and skin
 * @param endPlateScatterMm the standard deviation of end-plate position among one unit's fibres
 * @param gravityNm the torque of the limb's own weight when it is horizontal
 * @param levelAngleDeg the angle of flexion at which the limb is horizontal
 * @param defaultPostureDeg the forearm's rotation when the electrodes are applied
 * @param axes the axes about which the subject works; the first is flexion, or its like
 * @param heldAxes axes that the rig always holds, and whose torque it does not measure
 */
public record LimbAnatomy(
    int formatVersion,
    String name,
    double radiusMm,
    double endPlateScatterMm,
    double gravityNm,
    double levelAngleDeg,
    double defaultPostureDeg,
    List<Axis> axes,
    List<Axis> heldAxes,
    List<Electrode> electrodes,
    List<MuscleAnatomy> muscles) {
  private static final int FORMAT_VERSION = 1;

  public LimbAnatomy {
    if (formatVersion != FORMAT_VERSION) {
      throw new InputException(
          "This release reads anatomy files that begin with format_version = %d."
              .formatted(FORMAT_VERSION));
    }
    AnatomyChecks checks = new AnatomyChecks("limb", name);
    checks.between("radius_mm", radiusMm, 10, 150);
    checks.between("end_plate_scatter_mm", endPlateScatterMm, 0, 10);
    checks.between("gravity_nm", gravityNm, 0, 100);
    checks.between("level_angle_deg", levelAngleDeg, -180, 180);
    checks.between("default_posture_deg", defaultPostureDeg, -90, 90);
    axes = checks.list("[[axes]]", axes);
    heldAxes = heldAxes == null ? List.of() : List.copyOf(heldAxes);
    electrodes = checks.list("list of electrodes", electrodes);
    muscles = checks.list("[[muscles]]", muscles);
    for (Electrode electrode : electrodes) {
      Names.find("muscle", electrode.muscle(), muscles, MuscleAnatomy::name);
    }
    for (MuscleAnatomy muscle : muscles) {
      Names.find("muscle", muscle.name(), muscles, MuscleAnatomy::name);
      muscle.requireFit(Stream.concat(axes.stream(), heldAxes.stream()).toList(), radiusMm);
    }
    List<AxisDirection> directions = directions(axes);
    for (AxisDirection direction : directions) {
      Names.find("direction", direction.gesture(), directions, AxisDirection::gesture);
      Axis axis = axes.get(direction.axis());
      if (muscles.stream()
          .noneMatch(
              muscle ->
                  direction.sign() * muscle.momentArm(axis, 1).metres(axis.referenceRad()) > 0)) {
        throw new InputException(
            "No muscle pulls in %s. Give one a %s moment arm about %s."
                .formatted(
                    direction.label(),
                    direction.sign() > 0 ? "positive" : "negative",
                    axis.name()));
      }
    }
  }

  /** Returns a built-in joint's anatomy, or reads the .toml file of this name. */
  public static LimbAnatomy named(String name, Function<String, Path> locate) {
    return isFileName(name)
        ? Toml.readFile(locate.apply(name), LimbAnatomy.class)
        : Joint.named(name).limb();
  }

  public static boolean isFileName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  /** Returns this limb in a rig that holds all but its first axes. */
  LimbAnatomy restrainedTo(int axisCount, String newName, double postureDeg) {
    List<Axis> all = allAxes();
    return new LimbAnatomy(
        formatVersion,
        newName,
        radiusMm,
        endPlateScatterMm,
        gravityNm,
        levelAngleDeg,
        postureDeg,
        all.subList(0, axisCount),
        all.subList(axisCount, all.size()),
        electrodes,
        muscles);
  }

  /** Returns the axes, and then the held axes. */
  public List<Axis> allAxes() {
    return Stream.concat(axes.stream(), heldAxes.stream()).toList();
  }

  public List<AxisDirection> directions() {
    return directions(axes);
  }

  private static List<AxisDirection> directions(List<Axis> axes) {
    return IntStream.range(0, axes.size())
        .boxed()
        .flatMap(
            a ->
                Stream.of(
                    new AxisDirection(a, 1, axes.get(a).positive()),
                    new AxisDirection(a, -1, axes.get(a).negative())))
        .toList();
  }

  /** Returns the direction in which a signed torque about an axis acts. */
  public AxisDirection direction(int axis, double torque) {
    Axis about = axes.get(axis);
    return torque < 0
        ? new AxisDirection(axis, -1, about.negative())
        : new AxisDirection(axis, 1, about.positive());
  }

  /**
   * Returns the direction with this label or gesture. Hyphens or underscores may replace spaces.
   */
  public AxisDirection direction(String words) {
    String label = words.replace('-', ' ').replace('_', ' ');
    return directions().stream()
        .filter(direction -> direction.label().equals(label) || direction.gesture().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The %s has no %s. Choose %s."
                        .formatted(
                            name,
                            label,
                            alternatives(
                                directions().stream().map(AxisDirection::label).toList()))));
  }

  private static String alternatives(List<String> names) {
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  /**
   * Returns the index of the axis that a channel measures. That is the first axis, unless the
   * channel's name contains the name of another of this limb's axes.
   */
  public int axisOf(Channel channel) {
    return IntStream.range(1, axes.size())
        .filter(axis -> channel.name().contains(axes.get(axis).name()))
        .findFirst()
        .orElse(0);
  }

  public MuscleAnatomy muscle(String muscleName) {
    return Names.find("muscle", muscleName, muscles, MuscleAnatomy::name);
  }

  /**
   * Returns a torque that the average subject cannot exceed about an axis: ΣF₀·r of the stronger
   * side.
   */
  public double maxTorqueNm(Axis axis) {
    return IntStream.of(1, -1)
        .mapToDouble(
            sign ->
                muscles.stream()
                    .mapToDouble(
                        m ->
                            m.peakForceNewtons()
                                * m.armsAboutMm(axis).stream()
                                    .mapToDouble(mm -> Math.max(0, sign * mm))
                                    .max()
                                    .orElseThrow()
                                / 1000)
                    .sum())
        .max()
        .orElseThrow();
  }

  /** Setups are keys of caches, so the hash leaves out the many numbers. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
