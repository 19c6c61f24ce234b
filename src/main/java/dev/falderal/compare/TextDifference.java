package dev.falderal.compare;

/** Two texts that did not compare equal, in the form to show them in, and any explanation. */
record TextDifference(String detail, String expected, String actual) {}
