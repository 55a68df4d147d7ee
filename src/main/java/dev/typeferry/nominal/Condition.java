package dev.typeferry.nominal;

import dev.typeferry.model.Type;
import java.util.List;
import java.util.Map;

/** What a value must satisfy beside its type. Only a {@linkplain Target#isStructural structural} target gets any. */
public sealed interface Condition {
    /** It must also fit a type, such as an {@code if}, which declares nothing and refers to declared names. */
    record Fits(Type type) implements Condition {}

    /** A member must fit each pattern that matches its name, and {@code others} if none does and it is not declared. */
    record ByName(List<String> declared, List<Map.Entry<String, Use>> patterns, Use others) implements Condition {}

    /** The first items must fit their places, and any further ones {@code rest}. */
    record ByPlace(List<Use> places, Use rest) implements Condition {}
}
