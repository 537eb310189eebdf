/**
 * Support vector machines with a Gaussian kernel: trained by libsvm, and run without allocating.
 */
@NullMarked
package org.myoloop.estimators.svm;

import org.jspecify.annotations.NullMarked;
