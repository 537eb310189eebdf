package org.myoloop.features.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The files in the jar from which our pages are made. */
public final class PageResources {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

  private PageResources() {}

  public static String uplotStyle() {
    return text(PageResources.class, UPLOT + "uPlot.min.css");
  }

  public static String uplotScript() {
    return text(PageResources.class, UPLOT + "uPlot.iife.min.js");
  }

  /** Returns a resource that lies beside a class. */
  public static String text(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
