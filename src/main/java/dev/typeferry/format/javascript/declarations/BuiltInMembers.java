package dev.typeferry.format.javascript.declarations;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import java.util.Set;
import java.util.function.Predicate;

/** The members that tsc sees on every object, string or array, although JSON has no such thing. */
public final class BuiltInMembers {
    public static final Set<String> OF_OBJECTS = Set.of("""
            constructor toString toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable
            """.split("\\s+"));

    /** Those of strings, numbers and arrays that data is at all likely to be named after. */
    private static final Set<String> OF_OTHER_VALUES = Set.of("""
            anchor at big blink bold concat endsWith entries every fill filter find fixed flat fontcolor fontsize
            forEach includes indexOf italics join keys link map match matchAll normalize padEnd padStart pop push
            reduce repeat replace replaceAll reverse search shift slice small some sort splice split startsWith strike
            sub substr substring sup toFixed toLowerCase toUpperCase trim trimEnd trimStart values
            """.split("\\s+"));

    private BuiltInMembers() {}

    /** An object that lacks such a property still has the built-in function, which its type must then admit. */
    static boolean needsFunction(Property property) {
        return !property.required() && OF_OBJECTS.contains(property.name()) && !(property.type() instanceof AnyType);
    }

    /** Whether built-in members could make tsc accept a value that lacks a property, or is no object. */
    static boolean mayMatchByAccident(ObjectType object, Predicate<Type> takesFunction) {
        boolean matchesOtherValues = false;
        boolean demandsMore = object.additional() != null;
        for (Property property : object.properties()) {
            String name = property.name();

            if (OF_OBJECTS.contains(name)) {
                return true;
            }
            boolean builtIn = !demandsMore && isBuiltIn(property, takesFunction);
            matchesOtherValues |= builtIn;
            demandsMore |= property.required() && !builtIn;
        }
        return matchesOtherValues && !demandsMore;
    }

    private static boolean isBuiltIn(Property property, Predicate<Type> takesFunction) {
        return property.name().equals("length")
                || property.name().equals("0")
                || (OF_OTHER_VALUES.contains(property.name()) && takesFunction.test(property.type()));
    }
}
