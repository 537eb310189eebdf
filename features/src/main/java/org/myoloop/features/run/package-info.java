/** Runs feature files through Cucumber, and gathers the results. */
@NullMarked
package org.myoloop.features.run;

import org.jspecify.annotations.NullMarked;
