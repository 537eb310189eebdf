package org.myoloop.features.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.verdict.CohortBreakdown;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.features.verdict.SweepCurve;
import org.myoloop.features.verdict.TimePlot;
import org.myoloop.signals.Numbers;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.steering.Reach;
import org.myoloop.simulator.steering.Screen;
import org.myoloop.simulator.steering.SteeringLog;
import org.myoloop.simulator.steering.Target;
import org.myoloop.simulator.surface.LimbSection;
import org.myoloop.simulator.validity.PeopleGroup;

/** Builds the JSON data of each chart, which the page's script draws. */
final class ChartData {
  private static final List<String> LATENCY_PARTS =
      List.of("response latency", "link latency", "compute latency");

  private ChartData() {}

  static List<String> of(ScenarioEvidence evidence) {
    List<ObjectNode> charts = new ArrayList<>();
    List<Measurement> all = evidence.measurements();
    for (int i = 0; i < all.size(); i++) {
      Measurement measurement = all.get(i);
      if (measurement.name().equals("end-to-end latency")) {
        charts.add(latency(all.subList(i, all.size()), evidence.seeds().size() > 1));
      }
      if (measurement.cohort().isPresent()
          && (measurement.verdict().isPresent() || measurement.reference().isPresent())) {
        charts.add(spread(measurement, measurement.cohort().get()));
      }
    }
    evidence.figures().curves().forEach(curve -> charts.add(curve(curve)));
    evidence.figures().steering().ifPresent(log -> charts.add(steering(log, evidence.seeds())));
    if (!evidence.figures().sections().isEmpty()) {
      charts.add(limb(evidence.figures().sections(), evidence.seeds()));
    }
    evidence.figures().plots().forEach(plot -> charts.add(plot(plot, evidence.seeds())));
    return charts.stream().map(ObjectNode::toString).toList();
  }

  private static ObjectNode chart(String kind, String title, String unit) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("kind", kind)
        .put("title", title)
        .put("unit", unit);
  }

  /** Returns the latency chart. The list starts with the total, which its components follow. */
  private static ObjectNode latency(List<Measurement> totalAndParts, boolean isCohort) {
    ObjectNode node =
        chart(
            "latency",
            "Latency in its parts" + (isCohort ? ", each the cohort's median" : ""),
            "ms");
    ArrayNode parts = node.putArray("parts");
    for (String name : LATENCY_PARTS) {
      totalAndParts.stream()
          .filter(part -> part.name().equals(name))
          .findFirst()
          .ifPresent(
              part ->
                  parts
                      .addObject()
                      .put("label", name.split(" ", 2)[0] + " " + part.text())
                      .put("value", roundedToFourDigits(part.value())));
    }
    return node;
  }

  private static ObjectNode spread(Measurement measurement, CohortBreakdown cohort) {
    ObjectNode node =
        chart(
            "spread",
            "%s of each of %d subjects".formatted(measurement.name(), cohort.subjects().size()),
            measurement.unit().symbol());
    ArrayNode subjects = node.putArray("subjects");
    cohort
        .subjects()
        .forEach(
            subject ->
                subjects
                    .addArray()
                    .add(roundedToFourDigits(subject.value()))
                    .add(Long.toString(subject.seed()))
                    .add(subject.meetsLimit()));
    cohort
        .interval()
        .ifPresent(
            interval ->
                addRounded(
                    node.putArray("mean"),
                    List.of(interval.low(), measurement.value(), interval.high()),
                    4));
    addPeople(node.putArray("people"), measurement.name());
    return withLimit(
        node.put("binding", measurement.verdict().isPresent()),
        measurement.limit().or(measurement::reference));
  }

  /** A signal figure is drawn beside each group of people that has it. */
  private static void addPeople(ArrayNode rows, String measure) {
    for (PeopleGroup group : PeopleGroup.ALL) {
      group
          .figures()
          .forEach(
              (figure, summary) -> {
                if (figure.label().equals(measure)) {
                  rows.addObject()
                      .put("credit", group.credit())
                      .put("people", group.people())
                      .put("centre", summary.centre())
                      .put("sd", summary.sd());
                }
              });
    }
  }

  static ObjectNode curve(SweepCurve curve) {
    ObjectNode node =
        chart(
                "curve",
                "%s against %s".formatted(curve.measure(), curve.axis()),
                curve.unit().symbol())
            .put("axis", curve.axis())
            .put("measure", curve.measure());
    addRounded(node.putArray("x"), curve.positions(), 6);
    curve.levels().forEach(node.putArray("levels")::add);
    ArrayNode series = node.putArray("series");
    curve
        .series()
        .forEach(
            (label, summaries) -> {
              ArrayNode rows = series.addObject().put("label", label).putArray("rows");
              summaries.forEach(
                  s ->
                      addRounded(
                          rows.addArray(),
                          List.of(
                              s.range().low(),
                              s.band().low(),
                              s.median(),
                              s.band().high(),
                              s.range().high()),
                          4));
            });
    return withLimit(node, curve.limit());
  }

  private static ObjectNode withLimit(ObjectNode node, Optional<Limit> limit) {
    addRounded(
        node.putArray("limits"),
        limit.stream()
            .flatMap(bounds -> bounds.bounds().values().stream())
            .filter(Double::isFinite)
            .distinct()
            .toList(),
        4);
    return node;
  }

  static ObjectNode plot(TimePlot plot, List<Long> seeds) {
    ObjectNode node =
        chart(
            plot.isStacked() ? "channels" : plot.classes().isEmpty() ? "signal" : "classes",
            plot.title() + ofFirstSeed(seeds),
            plot.unit());
    plot.curves().keySet().forEach(node.putArray("labels")::add);
    plot.classes().forEach(name -> node.withArray("classes").add(name));
    ArrayNode data = node.putArray("data");
    addRounded(data.addArray(), plot.seconds(), 7);
    plot.curves()
        .values()
        .forEach(curve -> addRounded(data.addArray(), curve, plot.isStacked() ? 3 : 4));
    return node;
  }

  private static ObjectNode steering(SteeringLog log, List<Long> seeds) {
    ObjectNode node =
        chart(
                "steering",
                "The cursor's paths, and time against difficulty" + ofFirstSeed(seeds),
                "s")
            .put("edge", Screen.EDGE);
    log.protocol().directionLabels().forEach(node.putArray("ways")::add);
    ArrayNode reaches = node.putArray("reaches");
    for (Reach reach : log.reaches()) {
      Target target = reach.target();
      ObjectNode entry =
          reaches
              .addObject()
              .put("hit", reach.isHit())
              .put("bits", roundedToFourDigits(target.difficultyBits()))
              .put("seconds", roundedToFourDigits(reach.seconds()));
      addRounded(
          entry.putArray("target"),
          List.of(target.centre().getX(), target.centre().getY(), target.width()),
          3);
      ArrayNode path = entry.putArray("path");
      reach
          .path()
          .forEach(place -> addRounded(path.addArray(), List.of(place.getX(), place.getY()), 3));
    }
    ArrayNode means = node.putArray("means");
    log.secondsByDifficulty()
        .forEach((bits, seconds) -> addRounded(means.addArray(), List.of(bits, seconds), 4));
    log.fittsLine()
        .ifPresent(
            line ->
                addRounded(
                    node.putArray("line"),
                    List.of(line.getIntercept(), line.getSlope(), log.fittsR2()),
                    3));
    return node;
  }

  /** Angles are in radians, and lengths in millimetres. */
  private static ObjectNode limb(List<LimbSection> sections, List<Long> seeds) {
    ObjectNode node = chart("limb", "The limb and its electrodes" + ofFirstSeed(seeds), "mm");
    ArrayNode states = node.putArray("sections");
    for (LimbSection section : sections) {
      ObjectNode state = states.addObject();
      addRounded(
          state.putArray("radii"), List.of(section.muscleRadiusMm(), section.skinRadiusMm()), 3);
      ArrayNode muscles = state.putArray("muscles");
      for (LimbSection.Sector sector : section.muscles()) {
        if (sector.underElectrodes()) {
          addRounded(
              muscles.addArray().add(sector.name()),
              List.of(sector.aroundRad(), sector.widthRad(), sector.topMm(), sector.bottomMm()),
              3);
        }
      }
      ArrayNode channels = state.putArray("channels");
      for (LimbSection.ChannelView channel : section.channels()) {
        ContactLattice lattice = channel.geometry().array().lattice();
        ObjectNode entry =
            channels.addObject().put("name", channel.name()).put("lifted", channel.lifted());
        addRounded(
            entry.putArray("size"),
            List.of(lattice.contactWidthMm(), lattice.contactLengthMm()),
            3);
        ArrayNode contacts = entry.putArray("contacts");
        channel
            .geometry()
            .contacts()
            .forEach(
                contact ->
                    addRounded(
                        contacts.addArray(), List.of(contact.aroundRad(), contact.alongMm()), 4));
      }
    }
    return node;
  }

  private static String ofFirstSeed(List<Long> seeds) {
    return seeds.size() > 1 ? ", seed " + seeds.get(0) : "";
  }

  private static void addRounded(ArrayNode array, List<Double> values, int digits) {
    values.forEach(value -> array.add(rounded(value, digits)));
  }

  private static @Nullable Double roundedToFourDigits(double value) {
    return rounded(value, 4);
  }

  private static @Nullable Double rounded(double value, int digits) {
    return Double.isFinite(value) ? Double.valueOf(Numbers.significant(value, digits)) : null;
  }
}
