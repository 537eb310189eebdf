package org.myoloop.features;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectClasspathResource;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Runs some quick shipped scenarios through JUnit. CI runs the other suites through the command.
 */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features.exoskeleton")
@SelectClasspathResource("features/acceptance/wrist-torque.feature")
@SelectClasspathResource("features/physiology/fibre.feature")
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = "org.myoloop.features.steps")
final class AcceptanceTest {}
