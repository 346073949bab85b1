package org.litinversion.api;

/** A value that a run used, and why it had that value. */
public record Setting(String name, String value, String reason) {}
