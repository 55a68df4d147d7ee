package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.text.Span;
import java.util.List;

/**
 * An operation or a reply, as the document has it.
 *
 * @param operation absent for a channel that none uses
 * @param span that of its key
 */
record ChannelUse(Part channel, Part operation, List<Part> messages, Span span) {}
