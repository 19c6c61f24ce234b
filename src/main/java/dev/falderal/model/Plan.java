package dev.falderal.model;

import java.util.List;

/**
 * The runs to make, in document order.
 *
 * @param documents those that hold tests
 * @param fingerprint the same for all the shards of one plan, and for no others
 */
public record Plan(List<Document> documents, List<TestRun> runs, Shard shard, String fingerprint) {}
