package dev.falderal.model;

/** Part {@code index} of {@code count}, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public boolean isValid() {
    return index >= 1 && index <= count;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
