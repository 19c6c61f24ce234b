package dev.falderal.model;

/** A definition with a unique name. Its rank is its position among all the definitions. */
public record Implementation(String name, int rank, Definition definition) {
  public Invocation invocation() {
    return definition.invocation();
  }
}
