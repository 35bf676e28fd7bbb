package org.clausecheck.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;

/** Carries the comments of a YAML file into the file that replaces it, each to the entry that it stood at. */
public final class YamlComments {
    /** {@code line} is from 1. */
    private record Comment(int line, String text, boolean endsLine) {}

    private final List<Comment> comments = new ArrayList<>();
    private final SourceText earlier;

    public YamlComments(SourceText earlier) {
        this.earlier = earlier;
        if (earlier.text().indexOf('#') < 0) {
            return;
        }
        LoaderOptions options = new LoaderOptions().setProcessComments(true);
        options.setCodePointLimit(Integer.MAX_VALUE);
        ScannerImpl scanner = new ScannerImpl(new StreamReader(Punctuation.ofYaml(earlier)), options);
        while (scanner.checkToken()) {
            if (scanner.getToken() instanceof CommentToken token && token.getCommentType() != CommentType.BLANK_LINE) {
                comments.add(new Comment(
                        token.getStartMark().getLine() + 1,
                        "#" + token.getValue(),
                        token.getCommentType() == CommentType.IN_LINE));
            }
        }
    }

    public boolean isEmpty() {
        return comments.isEmpty();
    }

    /** A comment whose entry is gone goes to the end, with the name of that entry. */
    public String addedTo(String yaml) {
        NavigableMap<Integer, String> pathsByLine = new TreeMap<>();
        List<String> earlierLines = earlier.text().lines().toList();
        placesIn(earlier)
                .forEach((path, place) -> pathsByLine.putIfAbsent(lineOf(path, place, earlierLines) + 1, path));
        Map<String, Place> places = placesIn(new SourceText(earlier.file(), yaml));
        List<String> lines = yaml.lines().toList();
        Map<Integer, String> above = new HashMap<>();
        Map<Integer, String> beside = new HashMap<>();
        StringBuilder rest = new StringBuilder();
        for (Comment comment : comments) {
            String path = Optional.ofNullable(pathsByLine.ceilingEntry(comment.line()))
                    .map(Map.Entry::getValue)
                    .orElse("");
            Place place = places.get(path);
            if (place == null) {
                rest.append(comment.text())
                        .append(path.isEmpty() ? "" : " (" + path.replaceAll("\\s", " ") + ")")
                        .append('\n');
                continue;
            }
            int line = lineOf(path, place, lines);
            // A quote may run on to the next line.
            if (comment.endsLine() && !lines.get(line).matches(".*['\"].*")) {
                beside.merge(line, "  " + comment.text(), String::concat);
            } else {
                above.merge(line, lines.get(line).replaceFirst("\\S.*", "") + comment.text() + "\n", String::concat);
            }
        }
        return IntStream.range(0, lines.size())
                        .mapToObj(i -> above.getOrDefault(i, "") + lines.get(i) + beside.getOrDefault(i, "") + "\n")
                        .collect(Collectors.joining())
                + rest;
    }

    /** From 0. What is written under its key has its place further down, and belongs to the line of the key. */
    private static int lineOf(String path, Place place, List<String> lines) {
        int before = Math.min(place.line() - 1, lines.size()) - 1;
        while (before >= 0
                && (lines.get(before).isBlank() || lines.get(before).strip().startsWith("#"))) {
            before--;
        }
        String above =
                before < 0 ? "" : lines.get(before).replaceFirst("\\s#.*", "").strip();
        String key = path.substring(path.lastIndexOf('/') + 1);
        return above.endsWith(":") && (above.equals(key + ":") || above.equals("- " + key + ":"))
                ? before
                : place.line() - 1;
    }

    /** By path, each entry before what is in it. */
    private static Map<String, Place> placesIn(SourceText yaml) {
        Map<String, Place> places = new LinkedHashMap<>();
        TreeReader.read(yaml, Problems.discarded()).entries().forEach((key, value) -> add(key, value, places));
        return places;
    }

    private static void add(String path, Tree tree, Map<String, Place> places) {
        places.put(path, tree.place());
        if (tree instanceof Tree.Mapping mapping) {
            mapping.entries().forEach((key, value) -> {
                // What shares the line of its entry is found by that entry.
                if (!(value instanceof Tree.Scalar)
                        || value.place().line() != tree.place().line()
                        || mapping.id().isEmpty()) {
                    add(path + "/" + key, value, places);
                }
            });
        } else if (tree instanceof Tree.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                Tree item = list.items().get(i);
                add(path + "/" + (item.id().isEmpty() ? String.valueOf(i + 1) : item.id()), item, places);
            }
        }
    }
}
