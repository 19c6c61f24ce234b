package dev.falderal.model;

/** What a command does with its paths. */
public enum Action {
  TEST,
  UPDATE,
  REDUCE,
  PRINT_COMMAND,
  DEBUG,
  LIST,
  DUMP,
  EXPORT,
  MERGE;

  /** Whether it only describes the plan, and so needs no build. */
  public boolean onlyPrintsThePlan() {
    return this == LIST || this == DUMP;
  }

  /** Whether it makes its runs for what they show, and so needs no expectation and no agreement. */
  public boolean givesNoVerdict() {
    return this == REDUCE || leavesTheRunToTheUser();
  }

  public boolean leavesTheRunToTheUser() {
    return this == PRINT_COMMAND || this == DEBUG;
  }
}
