package org.myoloop.features;

import static io.cucumber.junit.platform.engine.Constants.FILTER_TAGS_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** Runs the feature files that {@code myoloop run} runs, but for those tagged as slow. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories({"acceptance", "exoskeleton", "physiology"})
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = "org.myoloop.features.steps")
@ConfigurationParameter(key = FILTER_TAGS_PROPERTY_NAME, value = "not @slow")
final class AcceptanceTest {}
