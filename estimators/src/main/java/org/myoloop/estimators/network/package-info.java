/** Neural networks, and the optimisers that train them. */
@NullMarked
package org.myoloop.estimators.network;

import org.jspecify.annotations.NullMarked;
