/** The workloads that Brume is timed on against other Direct3D 9 layers, and its microbenchmarks. */
@NullMarked
package dev.brume.benchmarks;

import org.jspecify.annotations.NullMarked;
