package org.litinversion.api;

/**
 * A reason to doubt a result.
 *
 * @param code a short stable name, for programs
 * @param message the doubt and its remedy, for people
 */
public record Warning(String code, String message) {}
