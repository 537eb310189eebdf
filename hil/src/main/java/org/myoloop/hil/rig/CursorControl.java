package org.myoloop.hil.rig;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.ClassOutput;
import org.myoloop.estimators.Signature;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Role;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.steering.SteeringProtocol;
import org.myoloop.simulator.steering.TargetTest;

/**
 * How one model steers: which axes of the limb move the cursor, and how its outputs become
 * commands.
 */
public record CursorControl(SteeringProtocol protocol, CommandMapping mapping) {
  /** The command for a named class whose classifier gives no strength. */
  private static final double COMMAND_WITHOUT_STRENGTH = 0.5;

  /**
   * A side of a target that reached less than this share of the other in training was not trained.
   */
  private static final double MIN_SIDE_SHARE = 0.1;

  /**
   * Returns the control that suits a model. A full command is the most that it saw in training.
   *
   * @param training the protocols that trained it, whose load the subject keeps; there may be none
   */
  public static CursorControl of(
      Trained model, TargetTest test, LimbAnatomy limb, List<Protocol> training) {
    model.requireStreaming();
    boolean isMovement = model.target().role() == Role.ANGLE;
    Load load =
        training.stream()
            .flatMap(protocol -> protocol.phases().stream())
            .map(Phase::load)
            .filter(each -> each.isFixed() != isMovement)
            .findFirst()
            .orElse(isMovement ? Load.NONE : Load.fixedAt(limb.axes().get(0).referenceDeg()));
    List<OutputAxis> chosen = choose(outputAxes(model, limb), test.axes(), limb, model);
    return new CursorControl(
        new SteeringProtocol(test, limb, load, chosen.stream().map(OutputAxis::axis).toList()),
        outputs -> {
          double[] shares = new double[CommandMapping.COMMANDS];
          for (int k = 0; k < chosen.size(); k++) {
            shares[k] = chosen.get(k).command().applyAsDouble(outputs);
          }
          return shares;
        });
  }

  /** An axis that a model can command both ways, and the command for its raw outputs. */
  private record OutputAxis(SteeringProtocol.CursorAxis axis, ToDoubleFunction<double[]> command) {
    static OutputAxis ofEffort(int limbAxis, ToDoubleFunction<double[]> command) {
      return new OutputAxis(new SteeringProtocol.CursorAxis(limbAxis, 0, 0), command);
    }
  }

  private static List<OutputAxis> outputAxes(Trained model, LimbAnatomy limb) {
    if (model.classNames().isEmpty() && model.classes().isEmpty()) {
      return IntStream.range(0, model.targets().size())
          .boxed()
          .flatMap(k -> ofQuantity(model.forTarget(k).signature(), k, limb).stream())
          .toList();
    }
    return IntStream.range(0, limb.axes().size())
        .boxed()
        .flatMap(axis -> ofClasses(model, limb, axis).stream())
        .toList();
  }

  private static Optional<OutputAxis> ofQuantity(Signature trained, int output, LimbAnatomy limb) {
    int axis = limb.axisOf(trained.target());
    if (trained.target().role() == Role.ANGLE) {
      Range range = limb.axes().get(axis).range();
      double least = Math.max(trained.least(), range.unit().toSi(range.least() + 1));
      double greatest = Math.min(trained.greatest(), range.unit().toSi(range.greatest() - 1));
      double centre = (least + greatest) / 2;
      return Optional.of(
              new OutputAxis(
                  new SteeringProtocol.CursorAxis(axis, centre, greatest - centre),
                  outputs -> (outputs[output] - centre) / (greatest - centre)))
          .filter(any -> greatest > least);
    }
    return Optional.of(
            OutputAxis.ofEffort(
                axis,
                outputs ->
                    outputs[output]
                        / (outputs[output] < 0 ? -trained.least() : trained.greatest())))
        .filter(
            any ->
                Set.of(Role.TORQUE, Role.FORCE).contains(trained.target().role())
                    && Math.min(trained.greatest(), -trained.least())
                        > MIN_SIDE_SHARE * Math.max(trained.greatest(), -trained.least()));
  }

  /**
   * A class moves the cursor if its name begins with a gesture, as "flexion" and "flexion 20 %" do.
   */
  private static Optional<OutputAxis> ofClasses(Trained model, LimbAnatomy limb, int axis) {
    List<String> names =
        model.classes().isEmpty()
            ? model.classNames()
            : model.classes().stream().map(each -> each.effort().toString()).toList();
    double[] levels =
        names.stream()
            .mapToDouble(
                name ->
                    level(name, limb.direction(axis, 1)) - level(name, limb.direction(axis, -1)))
            .toArray();
    double greatest = StatUtils.max(levels);
    double least = StatUtils.min(levels);
    boolean hasLevels = names.stream().anyMatch(name -> name.endsWith("%"));
    return Optional.of(
            OutputAxis.ofEffort(
                axis,
                outputs -> {
                  double given = outputs[ClassOutput.CLASS];
                  double level = given >= 0 && given < levels.length ? levels[(int) given] : 0;
                  return level
                      / (level < 0 ? -least : greatest)
                      * (hasLevels ? 1 : strength(outputs));
                }))
        .filter(any -> greatest > 0 && least < 0);
  }

  /**
   * Returns the percentage in a class's name, or 1 if it has none, or 0 if it is not of this
   * direction.
   */
  private static double level(String className, AxisDirection direction) {
    Matcher name =
        Pattern.compile(
                "(?i)(?:%s|%s)(?: (\\d+) %%)?"
                    .formatted(
                        Pattern.quote(direction.label()), Pattern.quote(direction.gesture())))
            .matcher(className);
    return name.matches() ? Double.parseDouble(Objects.requireNonNullElse(name.group(1), "1")) : 0;
  }

  private static double strength(double[] outputs) {
    return outputs.length > ClassOutput.STRENGTH && !Double.isNaN(outputs[ClassOutput.STRENGTH])
        ? Math.max(0, outputs[ClassOutput.STRENGTH])
        : COMMAND_WITHOUT_STRENGTH;
  }

  private static List<OutputAxis> choose(
      List<OutputAxis> possible, List<String> wanted, LimbAnatomy limb, Trained model) {
    Map<String, OutputAxis> byName = new LinkedHashMap<>();
    possible.forEach(
        each -> byName.putIfAbsent(limb.axes().get(each.axis().limbAxis()).name(), each));
    if (byName.isEmpty()) {
      throw new InputException(
          "%s cannot move a cursor both ways. Train it on both directions of an axis, such as %s and %s."
              .formatted(
                  model.estimator().name(),
                  limb.direction(0, 1).gesture(),
                  limb.direction(0, -1).gesture()));
    }
    return wanted.isEmpty()
        ? byName.values().stream().limit(CommandMapping.COMMANDS).toList()
        : wanted.stream()
            .map(
                name ->
                    Names.find(
                            "axis that was trained both ways",
                            name,
                            byName.entrySet(),
                            Map.Entry::getKey)
                        .getValue())
            .toList();
  }
}
