package dev.falderal.model;

/**
 * A definition with a name that no other definition of its functionality has.
 *
 * @param rank its place among all the definitions, by which stored results are put back in order
 */
public record Implementation(String name, int rank, Definition definition) {
  public Invocation invocation() {
    return definition.invocation();
  }
}
