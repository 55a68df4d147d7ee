package dev.typeferry.tree.yaml;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.MemberList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The members of a mapping while it is read, with those that merge keys ({@code <<}) bring in. */
public final class YamlMapping {
    private final Source source;
    private final Job job;
    private final MemberList members = new MemberList();

    /** The keys that came from a merge, which the mapping's own may replace without a warning. */
    private Set<String> merged = Set.of();

    public YamlMapping(Source source, Job job) {
        this.source = source;
        this.job = job;
    }

    /** The name that a node gives a member when it is a key. A plain one stays as written: {@code 1.0}, {@code ~}. */
    static String keyOf(JsonValue key, int start, YamlCursor in) {
        if (key instanceof JsonObject || key instanceof JsonArray) {
            throw in.error(start, "A key must be a scalar, not " + key.kind().phrase() + ".");
        } else if (key instanceof JsonString string) {
            return string.value();
        }
        String written = in.text.substring(key.span().start(), key.span().end());
        return written.startsWith("&") || written.startsWith("!") ? key.toString() : written;
    }

    public void add(JsonMember member) {
        if (member.key().equals("<<") && source.text().charAt(member.keyStart()) == '<') {
            merge(member);
        } else if (!merged.isEmpty() && merged.remove(member.key())) {
            members.put(member);
        } else {
            members.read(member, job);
        }
    }

    private void merge(JsonMember merge) {
        merged = merged.isEmpty() ? new HashSet<>() : merged;
        for (JsonValue base : merge.value() instanceof JsonArray list ? list.items() : List.of(merge.value())) {
            if (!(base instanceof JsonObject object)) {
                throw job.refusal(
                        Code.SYNTAX_ERROR,
                        source.span(merge.keyStart(), merge.keyStart() + 1),
                        "A merge key (<<) takes a mapping or a list of mappings.");
            }
            for (JsonMember member : object.members()) {
                if (members.indexOf(member.key()) < 0) {
                    members.put(member);
                    merged.add(member.key());
                }
            }
        }
    }

    public JsonObject build(int start, int end) {
        return Located.object(members.toArray(), source, start, end);
    }
}
