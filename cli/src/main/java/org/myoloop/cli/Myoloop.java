package org.myoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Set;
import org.myoloop.features.report.Reports;
import org.myoloop.signals.HarnessException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The entry point. */
@Command(
    name = "myoloop",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Myoloop.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    description = "Tests EMG estimators and devices against simulated, serial and recorded rigs.",
    subcommands = {
      RunCommand.class,
      SweepCommand.class,
      SimulateCommand.class,
      EvaluateCommand.class,
      InspectCommand.class,
      EmulateCommand.class,
      RecordCommand.class,
      ReplayCommand.class,
      SelfTestCommand.class,
      ListCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  myoloop run",
      "  myoloop simulate wrist-ramps --shift 10mm --out shifted.csv",
      "  myoloop evaluate --estimator ols,lasso --train a.csv --test b.csv",
      "",
      "Exit status: 0 passed; 1 a criterion failed; 2 wrong usage or input; 3 inconclusive or rig fault."
    })
public final class Myoloop {
  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show stack traces.")
  boolean debug;

  private Myoloop() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"myoloop " + Reports.version()};
    }
  }

  public static void main(String[] args) {
    System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8), true);
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    Myoloop myoloop = new Myoloop();
    CommandLine command =
        new CommandLine(myoloop)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, all) -> refuseUsage(e, err))
            .setExecutionExceptionHandler((e, line, parsed) -> myoloop.explain(e, err));
    try {
      return command.execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      // Left alone, these would end the program with the status of a failed criterion.
      return myoloop.explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int refuseUsage(CommandLine.ParameterException e, PrintWriter err) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && (unmatched.isUnknownOption() || spec.parent() == null)) {
      String given = unmatched.getUnmatched().get(0).split("=", 2)[0];
      Set<String> known =
          unmatched.isUnknownOption() ? spec.optionsMap().keySet() : spec.subcommands().keySet();
      err.printf(
          "myoloop: '%s' is unknown. Did you mean '%s'?%n",
          given, Names.nearest(given, known).orElseThrow());
    } else if (spec.parent() == null
        && e.getCommandLine().getParseResult().originalArgs().isEmpty()) {
      e.getCommandLine().usage(err);
      return Exit.WRONG_INPUT;
    } else {
      err.println("myoloop: " + e.getMessage());
    }
    err.printf("See '%s --help'.%n", spec.qualifiedName());
    return Exit.WRONG_INPUT;
  }

  private int explain(Throwable e, PrintWriter err) {
    if (e instanceof HarnessException) {
      err.println("myoloop: " + e.getMessage());
    } else if (e instanceof OutOfMemoryError) {
      err.println("myoloop: out of memory. Use shorter data, or allow more with JAVA_OPTS=-Xmx8g.");
    } else {
      err.println("myoloop: unexpected failure: " + e + ". Run again with --debug to see where.");
    }
    if (debug) {
      e.printStackTrace(err);
    }
    return e instanceof InputException ? Exit.WRONG_INPUT : Exit.INCONCLUSIVE;
  }
}
