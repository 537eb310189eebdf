package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;

/** Resolves a {@link ChannelChoice} against the channels of one file. */
record ChannelSelector(Path path, List<ChannelData> channels, ChannelChoice choice) {
  /**
   * Returns each channel with its role: EMG, the target, then any angle, velocity and acceleration.
   */
  Map<ChannelData, Role> rolesByChannel() {
    Map<ChannelData, Role> chosen = new LinkedHashMap<>();
    emg().forEach(data -> chosen.put(data, Role.EMG));
    for (ChannelData target : targets()) {
      Role role = target.heading().role() == Role.TORQUE ? Role.TORQUE : Role.FORCE;
      if (target.heading().role() == Role.ANGLE
          || choice.angle().map(this::named).equals(Optional.of(target))) {
        role = Role.ANGLE;
      }
      requireNotEmg(target);
      chosen.put(target, role);
    }
    choice
        .angle()
        .map(this::named)
        .or(() -> withRole(Role.ANGLE).findFirst())
        .ifPresent(data -> chosen.putIfAbsent(data, Role.ANGLE));
    for (Role role : List.of(Role.VELOCITY, Role.ACCELERATION)) {
      withRole(role).findFirst().ifPresent(data -> chosen.putIfAbsent(data, role));
    }
    return chosen;
  }

  void requireNotEmg(ChannelData target) {
    if (emg().contains(target)) {
      throw new InputException(
          "%s: %s cannot be both EMG and the target, or the estimator would see the answer."
              .formatted(path, target.heading().name()));
    }
  }

  List<ChannelData> emg() {
    List<ChannelData> emg =
        choice.emg().isEmpty() ? defaultEmg() : choice.emg().stream().map(this::named).toList();
    if (emg.isEmpty()) {
      throw choiceNeededError("no column's name marks it as the EMG", "--emg", channels);
    }
    return emg;
  }

  /**
   * A table with no header is all EMG, but for columns that were chosen for something else or that
   * hold labels.
   */
  private List<ChannelData> defaultEmg() {
    return hasHeader()
        ? withRole(Role.EMG).toList()
        : unchosen().filter(data -> !looksLikeLabels(data)).toList();
  }

  /** Returns the columns that would have been taken for EMG if they did not look like labels. */
  List<ChannelData> passedOver() {
    return hasHeader() || !choice.emg().isEmpty()
        ? List.of()
        : unchosen().filter(ChannelSelector::looksLikeLabels).toList();
  }

  private boolean hasHeader() {
    return !channels.stream().allMatch(data -> data.heading().isUnnamed());
  }

  private Stream<ChannelData> unchosen() {
    List<ChannelData> chosen =
        Stream.concat(
                choice.target().stream().flatMap(any -> targets().stream()),
                choice.angle().map(this::named).stream())
            .toList();
    return channels.stream().filter(data -> !chosen.contains(data));
  }

  /** A column that never changes may be a dead electrode. */
  private static boolean looksLikeLabels(ChannelData data) {
    long changes =
        IntStream.range(1, data.samples()).filter(i -> data.value(i) != data.value(i - 1)).count();
    return changes > 0 && data.seconds() / (changes + 1) >= LabelSpan.MIN_MEAN_SECONDS;
  }

  /** Commas separate several targets, unless the whole is one column's name. */
  List<ChannelData> targets() {
    return choice
        .target()
        .filter(names -> find(names).isEmpty())
        .map(
            names ->
                Arrays.stream(names.split(",", -1)).map(String::strip).map(this::named).toList())
        .orElseGet(() -> List.of(target()));
  }

  ChannelData target() {
    return choice
        .target()
        .map(this::named)
        .or(() -> uniqueTarget(withRole(Role.TORQUE, Role.FORCE).toList()))
        .or(() -> choice.angle().map(this::named))
        .or(() -> uniqueTarget(withRole(Role.ANGLE).toList()))
        .orElseThrow(
            () ->
                choiceNeededError(
                    "no column's name marks it as a torque or a force", "--target", channels));
  }

  /**
   * Returns the target among the candidates. If there are several, the first is the target only in
   * myoloop's own layout; in other files the order means nothing, so the user must choose.
   */
  private Optional<ChannelData> uniqueTarget(List<ChannelData> candidates) {
    List<ChannelData> byName =
        candidates.stream()
            .filter(
                data ->
                    data.heading()
                        .stem()
                        .toLowerCase(Locale.ROOT)
                        .startsWith(data.heading().role().label()))
            .toList();
    List<ChannelData> best = byName.isEmpty() ? candidates : byName;
    if (best.size() > 1 && !best.get(0).heading().name().matches("(?i)(torque|force|angle)_.*")) {
      throw choiceNeededError("more than one column could be the target", "--target", best);
    }
    return best.stream().findFirst();
  }

  private Stream<ChannelData> withRole(Role... roles) {
    return channels.stream().filter(data -> List.of(roles).contains(data.heading().role()));
  }

  /** Finds a channel by its name, with or without the unit, or an unnamed channel by its number. */
  Optional<ChannelData> find(String name) {
    return Stream.<Predicate<ChannelHeading>>of(
            heading -> heading.name().equals(name),
            heading -> heading.stem().equals(name),
            heading ->
                heading.name().equals("column " + name) || heading.name().equals("channel " + name))
        .map(test -> channels.stream().filter(data -> test.test(data.heading())).toList())
        .filter(matches -> matches.size() == 1)
        .map(matches -> matches.get(0))
        .findFirst();
  }

  private ChannelData named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Names.unknown(
                    "column of " + path,
                    name,
                    channels.stream().map(data -> data.heading().name()).toList()));
  }

  private InputException choiceNeededError(
      String reason, String option, List<ChannelData> candidates) {
    return new InputException(
        "%s: %s. Choose with %s from: %s."
            .formatted(
                path,
                reason,
                option,
                candidates.stream()
                    .map(data -> data.heading().name())
                    .collect(Collectors.joining(", "))));
  }
}
