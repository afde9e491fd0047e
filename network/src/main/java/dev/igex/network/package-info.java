/**
 * Electrical and piping networks. {@link dev.igex.network.Network#from} builds one from a document, {@link
 * dev.igex.network.NetworkGraphs} views it in JGraphT, and {@link dev.igex.network.NetlistFormat} writes it.
 */
@NullMarked
package dev.igex.network;

import org.jspecify.annotations.NullMarked;
