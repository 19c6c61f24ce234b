package dev.falderal.scenario;

import dev.falderal.model.Location;

/** Lines copied from a file, each with its line end. */
record CodeExcerpt(Location start, String code) {
  int lastLine() {
    return start.line() + (int) code.chars().filter(c -> c == '\n').count() - 1;
  }
}
