package org.clausecheck.app.importer.model;

/** Where a pier runs, as far as its files tell. */
public sealed interface Course {
    /** Of its axis from X, in degrees; NaN if the files do not say. */
    double angle();

    /** Whether the angle leads from its start to its end. Otherwise only its size from 0 to 90 is known. */
    boolean isDirected();

    /** Between two numbered nodes, which is all that text output tells. */
    record Nodes(String start, String end, double angle, boolean isDirected) implements Course {}

    /** Between two points in plan, in mm. */
    record Line(double fromX, double fromY, double toX, double toY) implements Course {
        public static Line around(double x, double y, double angle, double length) {
            double alongX = length / 2 * Math.cos(Math.toRadians(angle));
            double alongY = length / 2 * Math.sin(Math.toRadians(angle));
            return new Line(x - alongX, y - alongY, x + alongX, y + alongY);
        }

        @Override
        public double angle() {
            return Math.toDegrees(Math.atan2(toY - fromY, toX - fromX));
        }

        @Override
        public boolean isDirected() {
            return true;
        }

        public double length() {
            return Math.hypot(toX - fromX, toY - fromY);
        }

        /** How far along it, from its start, a point lies. */
        public double along(double x, double y) {
            return ((x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY)) / length();
        }

        /** How far to its left a point lies. */
        public double across(double x, double y) {
            return ((y - fromY) * (toX - fromX) - (x - fromX) * (toY - fromY)) / length();
        }

        /** The stretch between two distances from its start. */
        public Line part(double from, double to) {
            double cos = (toX - fromX) / length();
            double sin = (toY - fromY) / length();
            return new Line(fromX + from * cos, fromY + from * sin, fromX + to * cos, fromY + to * sin);
        }
    }
}
