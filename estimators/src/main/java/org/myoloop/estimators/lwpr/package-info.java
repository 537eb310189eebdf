/** Locally weighted projection regression (Vijayakumar, D'Souza &amp; Schaal 2005). */
@NullMarked
package org.myoloop.estimators.lwpr;

import org.jspecify.annotations.NullMarked;
