/** The kernel of the divergences, which the estimators share. It is not exported. */
package org.codanodes.estimators.simplex.internal;
