package org.clausecheck.io;

/** Orders ids and clause numbers as people do: W2 before W10, 6.2.9 before 6.2.10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String left, String right) {
        int i = 0;
        int j = 0;
        while (i < left.length() && j < right.length()) {
            int leftDigits = digitsAt(left, i);
            int rightDigits = digitsAt(right, j);
            if (leftDigits > 0 && rightDigits > 0 && leftDigits != rightDigits) {
                return leftDigits - rightDigits;
            }
            for (int n = Math.max(1, Math.min(leftDigits, rightDigits)); n > 0; n--) {
                int difference = left.charAt(i++) - right.charAt(j++);
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return left.length() - right.length();
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
