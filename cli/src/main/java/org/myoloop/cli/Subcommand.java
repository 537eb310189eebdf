package org.myoloop.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results go to standard output, and all else to standard error. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final Myoloop root() {
    return (Myoloop) spec.root().userObject();
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String message) {
    err().println("warning: " + message);
  }

  /** Reads an option whose name gives its unit, so that the unit may be left out. */
  static OptionalDouble quantity(@Nullable String text, Unit usual, String option) {
    if (text == null) {
      return OptionalDouble.empty();
    }
    Quantity quantity = Quantity.parse(text);
    return OptionalDouble.of(
        quantity.unit() == Unit.NONE ? usual.toSi(quantity.value()) : quantity.siAs(usual, option));
  }

  static void putNumber(ObjectNode node, String key, double value) {
    node.put(key, Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
