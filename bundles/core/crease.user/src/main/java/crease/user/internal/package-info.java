/** Connects the files in the user's folder to the framework. */
@NullMarked
package crease.user.internal;

import org.jspecify.annotations.NullMarked;
