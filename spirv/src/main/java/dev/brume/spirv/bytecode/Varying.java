package dev.brume.spirv.bytecode;

/**
 * A value that leaves a vertex shader or enters a pixel shader, in the terms of shader model 3 whatever the profile.
 *
 * @param register the register that holds it
 * @param mask the components of the register that belong to it
 * @param semantic what links it to the other stage
 * @param centroid whether a pixel shader asks for it at the centroid of the covered samples
 */
public record Varying(Register register, int mask, Declaration semantic, boolean centroid) {}
