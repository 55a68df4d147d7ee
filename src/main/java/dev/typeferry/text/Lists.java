package dev.typeferry.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * List operations that keep what did not change, so that a pass allocates only where it rewrites. On the short lists of
 * a graph, they also cost a fraction of a stream, both to run and to compile.
 */
public final class Lists {
    private Lists() {}

    /** The list with each element replaced; the same list if every element stayed the same object. */
    public static <T> List<T> map(List<T> list, UnaryOperator<T> change) {
        int size = list.size();
        for (int i = 0; i < size; i++) {
            T element = list.get(i);
            T replacement = change.apply(element);
            if (!Identity.same(replacement, element)) {
                List<T> changed = new ArrayList<>(list);
                changed.set(i, replacement);
                for (int rest = i + 1; rest < size; rest++) {
                    changed.set(rest, change.apply(changed.get(rest)));
                }
                return changed;
            }
        }
        return list;
    }

    /** The elements that pass a test; the same list if all do. */
    public static <T> List<T> filter(List<T> list, Predicate<? super T> test) {
        List<T> kept = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (test.test(list.get(i))) {
                kept.add(list.get(i));
            }
        }
        return kept.size() == list.size() ? list : kept;
    }

    /** The first element that passes a test, or null. */
    public static <T> @Nullable T find(List<T> list, Predicate<? super T> test) {
        for (int i = 0; i < list.size(); i++) {
            if (test.test(list.get(i))) {
                return list.get(i);
            }
        }
        return null;
    }

    public static <T> boolean any(List<T> list, Predicate<? super T> test) {
        for (int i = 0; i < list.size(); i++) {
            if (test.test(list.get(i))) {
                return true;
            }
        }
        return false;
    }

    public static <T> boolean all(List<T> list, Predicate<? super T> test) {
        for (int i = 0; i < list.size(); i++) {
            if (!test.test(list.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> joined = new ArrayList<>(first);
        joined.addAll(second);
        return joined;
    }

    public static boolean sameElements(List<?> first, List<?> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = Identity.same(first.get(i), second.get(i));
        }
        return same;
    }
}
