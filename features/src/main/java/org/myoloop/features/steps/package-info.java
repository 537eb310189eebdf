/** The scenario language. Each step reads its words and calls the bench. */
@NullMarked
package org.myoloop.features.steps;

import org.jspecify.annotations.NullMarked;
