package org.myoloop.signals.format.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * A channel's name, unit and role, as parsed from a file. {@code emg_FCR_mV} and {@code emg_FCR
 * (mV)} both have the stem {@code emg_FCR} and the unit mV.
 *
 * @param name the name as the file spells it
 * @param stem the name without its unit
 * @param unitText the unit as the file spells it, which may not be a known unit; empty if there is
 *     none
 */
public record ChannelHeading(String name, String stem, Unit unit, String unitText, Role role) {
  private static final List<Pattern> NAME_WITH_UNIT =
      List.of(
          Pattern.compile("(.*?[^ _])[ _]*[(\\[]([^(\\[]{1,16})[)\\]]"),
          Pattern.compile("(.*[^_ ,])[_ ,]{1,3}([^_ ,]{1,16})"));
  private static final Pattern TIME_NAME =
      Pattern.compile(
          "(?i)(_*|elapsed[ _]|.* (?=time series))(t|(times?|time[ _]?stamps?|time series|date[ _/]?time|zeit|temps|tiempo|x_value)([ ._]?\\d+)?)");
  private static final Pattern EMG_WORD = Pattern.compile("(?i)(?<![a-z])s?e[mx]g(?![a-z])");

  /**
   * Marks a ROS topic's counter and timestamp, which are not EMG though the topic's name may say
   * so.
   */
  private static final String ROS_HEADER = "/header/";

  private static final List<Role> MECHANICAL_ROLES = List.of(Role.TORQUE, Role.FORCE, Role.ANGLE);
  private static final int MAX_PARSED_CHARS = 200;

  /** Parses a name that may end in its unit. */
  public static ChannelHeading of(String name) {
    for (Pattern pattern : NAME_WITH_UNIT) {
      Matcher parts = pattern.matcher(name);
      if (name.length() <= MAX_PARSED_CHARS && parts.matches()) {
        Optional<Unit> unit = parseUnit(parts.group(1), parts.group(2));
        if (unit.isPresent()) {
          return of(name, parts.group(1), unit.get(), parts.group(2));
        }
      }
    }
    return of(name, name, Unit.NONE, "");
  }

  /** Returns the heading under which a channel is written, in the channel's display unit. */
  public static ChannelHeading of(Channel channel) {
    return new ChannelHeading(
        channel.name(), channel.name(), channel.displayUnit(), "", channel.role());
  }

  /** Parses a name whose unit is given separately. A blank unit falls back to any in the name. */
  public static ChannelHeading of(String name, String unitText) {
    String bare = unitText.strip().replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
    ChannelHeading fromName = of(name);
    if (bare.isEmpty() || bare.equals("-")) {
      return fromName;
    }
    Unit unit = parseUnit(name, bare).orElse(Unit.NONE);
    return of(name, unit == fromName.unit ? fromName.stem : name, unit, bare);
  }

  private static ChannelHeading of(String name, String stem, Unit unit, String unitText) {
    return new ChannelHeading(name, stem, unit, unitText, inferRole(stem, unit));
  }

  /**
   * Parses a unit. Case matters (mV is not MV) unless the name implies the dimension. The x in
   * "accel_x" is an axis, not the unit "times".
   */
  private static Optional<Unit> parseUnit(String stem, String text) {
    Dimension expected =
        TIME_NAME.matcher(stem).matches()
            ? Dimension.TIME
            : inferRole(stem, Unit.NONE).displayUnit().dimension();
    return Unit.parse(text)
        .filter(unit -> unit != Unit.FRACTION)
        .or(
            () ->
                Unit.parse(text.toLowerCase(Locale.ROOT))
                    .filter(unit -> unit.dimension() == expected))
        .or(
            () ->
                Arrays.stream(Unit.values())
                    .filter(
                        unit -> unit.dimension() == expected && unit.ascii().equalsIgnoreCase(text))
                    .findFirst());
  }

  /**
   * Infers the role from the name or the unit. Any sensor may give a voltage, so EMG needs a name.
   */
  private static Role inferRole(String stem, Unit unit) {
    String lower = stem.toLowerCase(Locale.ROOT);
    boolean isEmg =
        EMG_WORD.matcher(stem).find()
            && !stem.contains(ROS_HEADER)
            && (unit == Unit.NONE || unit.dimension() == Dimension.VOLTAGE);
    return Arrays.stream(Role.values())
        .filter(role -> lower.startsWith(role.label()))
        .findFirst()
        .or(
            () ->
                MECHANICAL_ROLES.stream()
                    .filter(role -> role.displayUnit().dimension() == unit.dimension())
                    .findFirst())
        .orElse(isEmg ? Role.EMG : Role.OTHER);
  }

  public ChannelHeading withRole(Role newRole) {
    return new ChannelHeading(name, stem, unit, unitText, newRole);
  }

  public ChannelHeading renamed(UnaryOperator<String> change) {
    return new ChannelHeading(change.apply(name), change.apply(stem), unit, unitText, role);
  }

  /** Tells whether this is a column of a table that has no header. */
  public boolean isUnnamed() {
    return name.matches("column \\d+");
  }

  public boolean isTime() {
    return unit.dimension() == Dimension.TIME
        ? TIME_NAME.matcher(stem).matches() || stem.equalsIgnoreCase("x")
        : unit == Unit.NONE && TIME_NAME.matcher(stem).matches();
  }

  /** Returns the stem to write, prefixed with the role if a reader could not infer that. */
  public String exportStem() {
    return role == Role.OTHER || inferRole(stem, unit) == role ? stem : role.label() + "_" + stem;
  }

  /** Returns the column name to write, which {@link #of(String)} parses back. */
  public String exportName() {
    if (unit != Unit.NONE) {
      return exportStem() + "_" + unit.ascii();
    }
    return unitText.isEmpty() ? exportStem() : "%s (%s)".formatted(exportStem(), unitText);
  }
}
