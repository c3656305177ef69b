package dev.gatehouse.contract.review;

import dev.gatehouse.contract.model.Rank;

/**
 * Who could decide an appeal against one penalty.
 *
 * @param lowestRank the lowest rank, from admin upwards, whose holders all could
 * @param besidesAuthor whether another member could, or for a platform ban another platform admin
 */
public record Deciders(Rank lowestRank, boolean besidesAuthor) {}
