/** Writes results for people and for programs. Reporters never decide a verdict. */
@NullMarked
package org.myoloop.features.report;

import org.jspecify.annotations.NullMarked;
