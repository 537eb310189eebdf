/** Regressors with a memory. Their predictors must be given one trial's rows, in order. */
@NullMarked
package org.myoloop.estimators.dynamic;

import org.jspecify.annotations.NullMarked;
