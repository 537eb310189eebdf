package com.example.lab;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** Runs our features under JUnit, with myoloop's steps as glue beside our own. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("plugins")
@ConfigurationParameter(key = "cucumber.glue", value = "org.myoloop.features.steps,com.example.lab")
final class ScenariosTest {}
