package org.myoloop.features.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.IntSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.myoloop.estimators.Estimators;
import org.myoloop.hil.device.Device;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.TextFiles;

/** Jars of a user's estimators, devices and steps. */
public final class Plugins {
  private static final String STEP_ANNOTATIONS = "Lio/cucumber/java/";

  private Plugins() {}

  private static final class Loader extends URLClassLoader {
    private final List<Path> jars;
    private final List<String> glue;

    Loader(List<Path> jars, ClassLoader parent) {
      super(jars.stream().map(Plugins::url).toArray(URL[]::new), parent);
      this.jars = List.copyOf(jars);
      this.glue = jars.stream().flatMap(jar -> glueIn(jar).stream()).distinct().toList();
    }

    Class<?> glueClass(String name) {
      try {
        return loadClass(name);
      } catch (ClassNotFoundException | LinkageError e) {
        throw new InputException(
            "The steps in %s cannot be loaded: %s. Add any jar that they need to --plugins."
                .formatted(name, e),
            e);
      }
    }
  }

  /** Runs work on this thread, with the jars on its context class loader. */
  public static int with(List<Path> jars, IntSupplier work) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (Loader loader = new Loader(jars, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      requireLoadable();
      return work.getAsInt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static void requireLoadable() {
    try {
      Estimators.all();
      Device.all();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "A plug-in cannot be loaded: %s. Check its META-INF/services, and add any jar that it needs to --plugins."
              .formatted(e),
          e);
    }
  }

  /** Returns the jars of the plug-ins that are open on this thread. */
  public static List<Path> jars() {
    return Thread.currentThread().getContextClassLoader() instanceof Loader open
        ? open.jars
        : List.of();
  }

  /** Returns the classes that hold the open plug-ins' steps and hooks. */
  static List<Class<?>> glue() {
    return Thread.currentThread().getContextClassLoader() instanceof Loader open
        ? open.glue.stream().<Class<?>>map(open::glueClass).toList()
        : List.of();
  }

  private static URL url(Path jar) {
    TextFiles.requireFile(jar);
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw TextFiles.accessError("read", jar, e);
    }
  }

  /** Finds the classes with step annotations by their bytes, so that no other class is loaded. */
  private static List<String> glueIn(Path jar) {
    List<String> classes = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class") && !name.matches("(io/cucumber|org/myoloop)/.*")) {
          try (InputStream bytes = zip.getInputStream(entry)) {
            if (new String(bytes.readAllBytes(), ISO_8859_1).contains(STEP_ANNOTATIONS)) {
              classes.add(className(name, jar));
            }
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "%s is not a jar. Name one that your build packaged.".formatted(jar), e);
    }
    return classes;
  }

  private static String className(String entry, Path jar) {
    if (!entry.contains("/")) {
      throw new InputException(
          "%s: the steps in %s are in no package. Put them in one.".formatted(jar, entry));
    }
    return entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
  }
}
