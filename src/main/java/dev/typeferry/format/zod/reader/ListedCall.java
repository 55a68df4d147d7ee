package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.ZodApi.Role;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds one call against the {@link ZodApi}. What is not listed becomes a remark on the schema that the call makes. */
final class ListedCall {

    private final String prefix;
    private final Invocation call;
    private final ZodVersion version;
    private final ZodApi.@Nullable Entry entry;

    private ListedCall(String prefix, Invocation call, ZodVersion version) {
        this.prefix = prefix;
        this.call = call;
        this.version = version;
        this.entry = ZodApi.find(prefix + call.name());
    }

    static Value function(Invocation call, ZodVersion version, Supplier<Value> meaning) {
        ListedCall listed = new ListedCall("z.", call, version);
        return listed.entry == null
                ? new SchemaValue(new Opaque(listed.unlisted("a function that Typeferry knows.")), version, call.span())
                : listed.result(listed.entry, meaning);
    }

    static Value method(SchemaValue receiver, Invocation call, Span whole, Supplier<Value> meaning) {
        ListedCall listed = new ListedCall(".", call, receiver.version);
        // A schema that is not known has been reported, and may be of any version or library.
        boolean known = !(receiver.form instanceof Opaque);
        if (listed.entry == null) {
            Unknown why = listed.unlisted("a method that Typeferry knows, so it is skipped.");
            return known ? receiver.then(Steps.remark(why), whole) : meaning.get();
        }
        return known || listed.entry.role() == Role.USE ? listed.result(listed.entry, meaning) : meaning.get();
    }

    private Value result(ZodApi.Entry listed, Supplier<Value> meaning) {
        if (listed.role() == Role.USE) {
            return Unknown.dynamic(call.span());
        }
        Value made = meaning.get();
        RecordValue parameters = parameters(listed);
        // A parameter such as "when" may turn a check off, so the check goes with it.
        boolean isCheck = listed.role() == Role.LIMIT || listed.role() == Role.FORMAT;
        List<Invocation> steps = parameters == null ? new ArrayList<>(0) : unlistedKeys(parameters, listed, isCheck);
        boolean leftOut = isCheck && !steps.isEmpty();
        if (!listed.versions().include(version)) {
            steps.add(ofOtherVersion(name(), version, call.span()));
        }
        if (parameters != null && !isCheck && parameters.slots().containsKey("description")) {
            steps.add(new Invocation("describe", List.of(parameters.get("description")), call.span()));
        }
        if (made instanceof SchemaValue schema) {
            return (leftOut && schema.previous != null ? schema.previous : schema).then(steps, schema.span);
        }
        return made instanceof Constructors.Check check
                ? new Constructors.Check(leftOut ? steps : Lists.concat(check.steps(), steps))
                : made;
    }

    /** A value that is not known in their place is taken for a message, as {@code t("too short")} is. */
    private @Nullable RecordValue parameters(ZodApi.Entry listed) {
        for (int i = listed.parameters(); i >= 0 && i < call.arguments().size(); i++) {
            if (call.argument(i) instanceof RecordValue parameters) {
                return parameters;
            }
        }
        return null;
    }

    private List<Invocation> unlistedKeys(RecordValue parameters, ZodApi.Entry listed, boolean isCheck) {
        List<Invocation> remarks = new ArrayList<>(0);
        parameters.slots().forEach((key, slot) -> {
            ZodApi.Versions versions = listed.keys().get(key);
            if ((versions == null || !versions.include(version)) && !(slot.held() instanceof Undefined)) {
                remarks.add(Steps.remark(remark(
                        Code.MALFORMED_KEYWORD,
                        slot.span(),
                        "'" + key + "' is not a parameter of " + name() + " that Typeferry knows"
                                + (versions == null ? "" : " in Zod " + version) + ", so "
                                + (isCheck ? "the check is left out." : "it is skipped."),
                        versions == null
                                ? Spelling.didYouMean(key, listed.keys().keySet())
                                        .orElse(null)
                                : null)));
            }
        });
        return remarks;
    }

    private Unknown unlisted(String what) {
        List<String> names = ZodApi.names().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
        return remark(
                Code.MALFORMED_KEYWORD,
                call.span(),
                name() + " is not " + what,
                Spelling.didYouMean(call.name(), names).orElse(null));
    }

    static Invocation ofOtherVersion(String what, ZodVersion version, Span span) {
        return Steps.remark(remark(
                Code.TYPE_ASSUMED,
                span,
                "The module is read as Zod " + version + ", which has no " + what
                        + ". The version that runs it may have other rules.",
                "Name the version with zodVersion, or supply the project's package.json."));
    }

    private String name() {
        return (prefix.equals(".") ? "" : prefix) + call.name() + "()";
    }

    private static Unknown remark(Code code, Span span, String message, @Nullable String hint) {
        return new Unknown(code, span, message, hint, Unknown.Role.VALIDATOR);
    }
}
