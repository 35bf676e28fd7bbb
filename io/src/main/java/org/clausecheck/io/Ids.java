package org.clausecheck.io;

import java.util.regex.Pattern;

/** Tells ids that may not be the name of one thing: ranges, lists, totals and notes. */
public final class Ids {
    /** What stands between the ends of a range, other than a hyphen, which is common in names. */
    public static final String RANGE_MARK =
            "\\.{2,6}|…{1,2}|。{2,3}|[~～〜∼⁓﹏‥→]|-{1,2}>|至|到|\\s+(?i:to|thru|through)\\s+";

    public static final String HYPHEN = "[-－‐‑‒–—―−﹣﹘─ー]{1,2}";

    private static final Pattern CHINESE_TOTAL = Pattern.compile(
            "(\\p{IsHan}{0,6}((合计|总计|小计|共计|累计|总和|汇总|求和)值?|总(高度?|层高|重量?|质量|层数|数量?|面积))|总|全楼)(\\(.*\\))?:?");
    private static final Pattern SUMMARY = Pattern.compile(
            "(平均值?|均值|(全楼|楼层|各层)?最([大小]|不利)(值|楼?层)?|(规范|标准)?(限值|允许值|要求)|控制值|包络值?|limits?|∑|σ|(grand|sub-?)?totals?(height|weight|mass)?|sum|average|mean|max(imum)?|min(imum)?):?");
    private static final Pattern NOTE = Pattern.compile(
            "(?s)[*(\\[【]?(备注|附注|注释?|说明|注意|单位|结论|以下空白|续上?表|notes?|remarks?|units?)(\\d{0,2}:.*|[)\\]】].*)?|(※|注\\d{1,2}[.、]).*"
                    + "|(设计|计算|编制|制表|校对|校核|复核|审核|审定|批准|日期|专业负责|(designed|checked|approved)by)人?(:.*)?");
    private static final Pattern SEVERAL =
            Pattern.compile("(?s).*\\d\\D{0,2}(?:" + RANGE_MARK + "|[,，、;；]).{0,12}\\d.*");
    private static final Pattern HYPHENATED = Pattern.compile("(\\D{1,12})\\d+" + HYPHEN + "\\1\\d+");
    private static final Pattern SWALLOWED_KEY = Pattern.compile("[，；、]\\s*[A-Za-z]\\w*\\s*[:：]");
    private static final int LONGEST_NAME = 60;

    private Ids() {}

    /** 合计 and its like, which name no load combination either. */
    public static boolean isChineseTotal(String id) {
        return !isAscii(id) && CHINESE_TOTAL.matcher(Spelling.plain(id)).matches();
    }

    /** Any total, mean or extreme of the rows above. */
    public static boolean isSummary(String id) {
        return isChineseTotal(id) || SUMMARY.matcher(Spelling.plain(id)).matches();
    }

    public static boolean isNote(String text) {
        return NOTE.matcher(Spelling.plain(text)).matches();
    }

    /** W1~W5 or W1、W2. W1-W5 is so only if {@code hyphenToo}, as a joint is often named by the two that it joins. */
    public static boolean namesSeveral(String id, boolean hyphenToo) {
        return id.length() <= LONGEST_NAME
                && (SEVERAL.matcher(id).matches()
                        || (hyphenToo && HYPHENATED.matcher(id).matches()));
    }

    /** As in {@code C2，N：17000}, where the next key has become part of the id. */
    public static boolean hasSwallowedKey(String id) {
        return !isAscii(id) && SWALLOWED_KEY.matcher(id).find();
    }

    /** The key of an input that a full-width mark has left inside some text of an entry, as in {@code note: 控制组合，N: 17000}. */
    public static boolean swallows(String text, String key) {
        return !isAscii(text)
                && Pattern.compile("[，；、]\\s*" + Pattern.quote(key) + "\\s*[:：]\\s*[-\\d]")
                        .matcher(text)
                        .find();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
