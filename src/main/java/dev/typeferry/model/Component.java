package dev.typeferry.model;

import java.util.function.UnaryOperator;

/** A part that an API's description declares under a key, for operations to share. */
public record Component(String key, Type type) {
    Component mapTypes(UnaryOperator<Type> change) {
        return new Component(key, change.apply(type));
    }
}
