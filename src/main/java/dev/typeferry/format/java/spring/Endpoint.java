package dev.typeferry.format.java.spring;

import dev.typeferry.model.Operation;

/** An operation with what it was read from. It has an id only if an annotation states one. */
record Endpoint(Handler handler, Mapping mapping, Operation operation) {
    Endpoint with(Operation changed) {
        return new Endpoint(handler, mapping, changed);
    }
}
