package dev.falderal.model;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Where a test is written.
 *
 * @param bodyLine where its body starts, which may be in an earlier test
 * @param description the prose before it, verbatim
 * @param caption lazy, because only some reports are worth parsing Markdown for
 * @param bodyIsInProse whether the document's prose already shows the body
 * @param mapLineNumbers makes the line numbers in an error message those of the user's files
 */
public record TestOrigin(
    Location location,
    int bodyLine,
    int lastLine,
    String description,
    Supplier<TestCaption> caption,
    boolean bodyIsInProse,
    UnaryOperator<String> mapLineNumbers) {}
