/**
 * The supported way into a scenario for your own steps, and into our devices and rigs for your own
 * JUnit tests.
 */
@NullMarked
package org.myoloop.features.extend;

import org.jspecify.annotations.NullMarked;
