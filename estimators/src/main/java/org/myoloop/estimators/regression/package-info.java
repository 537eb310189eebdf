/** Regressors: ways of mapping a row of features to one number. They know nothing of EMG. */
@NullMarked
package org.myoloop.estimators.regression;

import org.jspecify.annotations.NullMarked;
