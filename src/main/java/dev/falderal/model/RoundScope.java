package dev.falderal.model;

/**
 * The tests that a round read, and which shard of their runs it makes.
 *
 * @param fingerprint a hash of the selected runs, which is the same for all the shards of a round
 */
public record RoundScope(TestInventory inventory, Shard shard, String fingerprint) {}
