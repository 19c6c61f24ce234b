package dev.falderal.model;

/** What a command does with its paths. */
public enum Action {
  TEST,
  UPDATE,
  REDUCE,
  LIST,
  DUMP,
  EXPORT,
  MERGE;

  /** Whether it only describes the plan, and so needs no build. */
  public boolean onlyPrintsThePlan() {
    return this == LIST || this == DUMP;
  }
}
