package org.myoloop.features.report;

import java.nio.file.Path;
import java.util.Objects;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.signals.file.SafeFile;

/** Writes every report of a run. */
public final class Reports {
  private Reports() {}

  /** Writes report.html, results.json and junit.xml, and returns the path of the first. */
  public static Path write(RunResult run, Path folder) {
    SafeFile.write(folder.resolve("results.json"), out -> JsonReport.write(run, out));
    SafeFile.write(folder.resolve("junit.xml"), out -> JunitReport.write(run, out));
    Path page = folder.resolve("report.html");
    SafeFile.write(page, out -> HtmlReport.write(run, out));
    return page;
  }

  /** Returns the version of this release. */
  public static String version() {
    return Objects.requireNonNullElse(
        Reports.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
