package org.clausecheck.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generated building: the same wall marks on every storey, spliced every third, each on a base. */
record Tower(int marks, int storeys) {
    static final int STOREYS = 25;
    static final String STANDARD = "tube-bundle-wall";

    /** 5,000 walls. */
    static final Tower USUAL = new Tower(200, STOREYS);

    static final Tower TENFOLD = new Tower(10 * USUAL.marks, STOREYS);
    static final Tower ONE_WALL = new Tower(1, 1);

    Stream<Wall> walls() {
        return IntStream.range(0, marks * storeys)
                .mapToObj(index -> Wall.generate(index / storeys + 1, index % storeys + 1));
    }

    /** As a design file in JSON, with every wall and row of forces written out, as an export from an analysis has them. */
    Path write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file);
                InputStream head = requireNonNull(Tower.class.getResourceAsStream("tower-head.txt"))) {
            out.write(new String(head.readAllBytes(), StandardCharsets.UTF_8)
                    .formatted(storeys * Wall.HEIGHT, storeys, Wall.HEIGHT));
            for (Iterator<Wall> each = walls().iterator(); each.hasNext(); ) {
                out.write(",\n" + member(each.next()));
            }
            out.write(walls().filter(wall -> wall.storey() % 3 == 1)
                    .map(Tower::connection)
                    .collect(Collectors.joining(",\n", "],\n\"connections\": [\n", "]}\n")));
        }
        return file;
    }

    private static String member(Wall wall) {
        StringJoiner forces = new StringJoiner(",\n");
        for (int i = 0; i < Wall.COMBINATIONS; i++) {
            forces.add("{\"id\":\"" + Wall.combinationId(i) + "\",\"situation\":\""
                    + Wall.situation(i) + "\",\"N\":" + wall.axial()[i] + ",\"Mx\":"
                    + wall.moment()[i] + ",\"V\":" + wall.shear()[i] + "}");
        }
        return """
                {"id": "%s", "use": "wall", "storey": "%s", "standsOn": "%s", "direction": "%s", "thickness": %s, "length": %s,
                "plateThickness": %s, "diaphragmThickness": %7$s, "concrete": "%s",
                "cells": [{"length": 200}, {"length": 200, "repeat": %s}, {"length": 200}],
                "gravityAxialForce": %s, "fireAxialForce": %10$s, "forces": [
                %s]}""".formatted(
                        wall.id(),
                        wall.storey(),
                        wall.storey() == 1 ? "foundation" : "wall",
                        wall.mark() % 2 == 0 ? "x" : "y",
                        wall.thickness(),
                        wall.length(),
                        wall.plate(),
                        wall.concrete(),
                        wall.length() / 200 - 2,
                        wall.gravity(),
                        forces);
    }

    private static String connection(Wall wall) {
        return wall.storey() == 1
                ? """
              {"id": "B%s", "use": "base", "wall": "%1$s", "barCount": %s}""".formatted(wall.id(), wall.length() / 50)
                : """
              {"id": "S%s", "use": "splice", "storey": "%s", "lowerWall": "W%s-%s", "upperWall": "%1$s"}""".formatted(wall.id(), wall.storey(), wall.mark(), wall.storey() - 1);
    }
}
