/** What is placed inside what. Start at {@link dev.igex.network.assembly.Assembly#from}. */
@NullMarked
package dev.igex.network.assembly;

import org.jspecify.annotations.NullMarked;
