/** What an estimator is, and how one is found, set up, trained and run. */
@NullMarked
package org.myoloop.estimators;

import org.jspecify.annotations.NullMarked;
