package org.clausecheck.engine.internal.check;

import java.util.List;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.pack.Pack;

/**
 * How one pack of a design is named in its report.
 *
 * @param name what stands before its clause numbers; empty for the main pack
 *
 */
public record Citation(String standard, String name) {
    private static final char SEPARATOR = ':';

    /** For the packs of a design, the main one first. Those that share a short name go by their ids. */
    public static List<Citation> of(List<Pack> packs) {
        String main = packs.get(0).id();
        return packs.stream()
                .map(pack -> {
                    String cite = pack.manifest().cite();
                    boolean isOwn = !cite.isEmpty()
                            && packs.stream()
                                            .filter(other ->
                                                    other.manifest().cite().equals(cite))
                                            .count()
                                    == 1;
                    return new Citation(pack.id(), pack.id().equals(main) ? "" : isOwn ? cite : pack.id());
                })
                .toList();
    }

    public String cite(String number) {
        return (name + " " + number).strip();
    }

    /** The id in the report of one of the pack's readings, or of one that came with another pack's export. */
    String readingId(String key) {
        return key.charAt(0) == SEPARATOR ? key.substring(1) : name.isEmpty() ? key : standard + SEPARATOR + key;
    }

    /** A note as another pack is to carry it. */
    Note exported(Note note) {
        return note.kind() == Note.Kind.READING ? Note.reading(SEPARATOR + readingId(note.key())) : note;
    }
}
