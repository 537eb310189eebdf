package org.myoloop.features.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.feature.FeatureWithLines;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.resource.Resource;
import io.cucumber.core.runtime.FeaturePathFeatureSupplier;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.TextFiles;

/** Finds and parses feature files, refusing any in which a step would silently not run. */
final class FeatureFiles {

  private static final FeatureParser PARSER = new FeatureParser(UUID::randomUUID);

  private FeatureFiles() {}

  static List<Feature> inJar(String resource) {
    return new FeaturePathFeatureSupplier(
            FeatureFiles.class::getClassLoader,
            new RuntimeOptionsBuilder()
                .addFeature(FeatureWithLines.parse("classpath:" + resource))
                .build(),
            PARSER)
        .get();
  }

  /** Returns a copy of a feature in which one word stands for another. */
  static Feature replacing(Feature feature, String word, String other) {
    return PARSER
        .parseResource(new Text(feature.getUri(), feature.getSource().replace(word, other)))
        .orElseThrow();
  }

  /** Returns the features at a path. If nothing is there, it may name a shipped suite. */
  static List<Feature> at(Path path) {
    Optional<String> shipped = ShippedSuite.resourceFor(path).filter(any -> !Files.exists(path));
    return shipped.isPresent()
        ? inJar(shipped.get())
        : filesIn(path).stream().map(file -> parse(file.normalize())).toList();
  }

  static FileDigest fingerprint(Feature feature) {
    String name = name(feature.getUri());
    return "file".equals(feature.getUri().getScheme())
        ? new FileDigest(name, FileDigest.of(Path.of(feature.getUri())).sha256())
        : FileDigest.of(name, feature.getSource());
  }

  /** Returns a feature's path, from the working directory if it is under that. */
  static String name(URI uri) {
    if (!"file".equals(uri.getScheme())) {
      return uri.getSchemeSpecificPart();
    }
    Path path = Path.of(uri);
    Path here = Path.of("").toAbsolutePath();
    return (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  private static List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(
                  file ->
                      file.toString().toLowerCase(Locale.ROOT).endsWith(".feature")
                          && !isBuildOutput(path.relativize(file)))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            "%s holds no .feature file. Name a folder that does, or a file.".formatted(path));
      }
      return files;
    } catch (IOException e) {
      throw TextFiles.accessError("read", path, e);
    } catch (UncheckedIOException e) {
      throw TextFiles.accessError("read", path, new IOException(e.getMessage(), e));
    }
  }

  /** Maven copies features beside the classes, and those copies must not run a second time. */
  private static boolean isBuildOutput(Path relative) {
    return relative.toString().replace('\\', '/').matches("(.*/)?target/(.*/)?(test-)?classes/.*");
  }

  private static Feature parse(Path file) {
    String text = TextFiles.straightenQuotes(TextFiles.read(file));
    if (!file.toString().endsWith(".feature")) {
      throw new InputException(
          "%s is not named as a feature. End its name in .feature, in small letters."
              .formatted(file));
    }
    Feature feature;
    try {
      feature =
          PARSER
              .parseResource(new Text(file.toAbsolutePath().normalize().toUri(), text))
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s holds no feature. Begin it with 'Feature:'.".formatted(file)));
    } catch (FeatureParserException e) {
      throw new InputException("%s: %s".formatted(file, describe(e)), e);
    }
    Set<Integer> stepLines =
        feature.getPickles().stream()
            .flatMap(pickle -> pickle.getSteps().stream())
            .map(Step::getLine)
            .collect(Collectors.toSet());
    new FeatureLinter(file, text.lines().map(String::strip).toList()).check(stepLines);
    if (feature.getPickles().isEmpty()) {
      throw new InputException("%s holds no scenario. Begin one with 'Scenario:'.".formatted(file));
    }
    return feature;
  }

  private static String describe(FeatureParserException e) {
    Matcher first =
        Pattern.compile("\\((\\d+):\\d+\\): (?:expected: .*?, got (.*)|(.*))")
            .matcher(String.valueOf(e.getMessage()));
    if (!first.find()) {
      return String.valueOf(e.getMessage());
    }
    return first.group(2) == null
        ? "line %s: %s.".formatted(first.group(1), first.group(3))
        : "line %s, %s, does not belong there. Begin with 'Feature:', then 'Scenario:', then steps that begin with Given, When, Then or And."
            .formatted(first.group(1), first.group(2));
  }

  private record Text(URI uri, String text) implements Resource {
    @Override
    public URI getUri() {
      return uri;
    }

    @Override
    public InputStream getInputStream() {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
    }
  }
}
