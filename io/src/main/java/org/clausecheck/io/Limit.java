package org.clausecheck.io;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;

/** How large an input may be. Each is several times the largest real project, and is checked before the work is done. */
public enum Limit {
    FILE_MEGABYTES(1000, "MB 的文件", "MB in a file", Remedy.SPLIT),
    UNZIPPED_MEGABYTES(1000, "MB（工作簿解压后）", "MB in a workbook once unzipped", Remedy.SPLIT),
    DEPTH(40, "层嵌套", "levels of nesting", Remedy.LAYOUT),
    /** The most that a cell of Excel holds, so that any design can be written as a workbook. */
    TEXT(32_767, "个字符（单个值）", "characters in one value", Remedy.LAYOUT),
    ITEMS(200_000, "项（单个列表或一组键值）", "items in one list or mapping", Remedy.SPLIT),
    VALUES(80_000_000, "个值", "values", Remedy.SPLIT),
    ALIASED_VALUES(20_000_000, "个由别名展开的值", "values that aliases stand for", Remedy.DETAILS),
    /** With the empty ones to the left of a value. */
    CELLS(30_000_000, "个单元格", "cells in a workbook", Remedy.SPLIT),
    STOREYS(1000, "个楼层", "storeys", Remedy.SPLIT),
    ENTRIES(200_000, "个构件、节点和检验记录", "members, connections and inspections", Remedy.SPLIT),
    SUBJECTS(2_000_000, "个对象（含部件）", "entries and parts", Remedy.SPLIT),
    COMBINATIONS(10_000, "个荷载组合（单个构件）", "load combinations on one member", Remedy.SPLIT),
    ALL_COMBINATIONS(20_000_000, "行内力", "rows of forces in all", Remedy.SPLIT),
    /** Patterns are searched for in each line, at a cost that grows faster than its length. */
    PRINTED_LINE(2000, "个字符（单行）", "characters in one line", Remedy.OUTPUT),
    RULE_FILE_MEGABYTES(4, "MB 的规则文件", "MB in a rule file", Remedy.DIVIDE),
    /** Each row is compared with every other for overlaps. */
    TABLE_ROWS(5000, "行（单个表）", "rows in a table", Remedy.DIVIDE),
    FORMULA_WORDS(1000, "个词（单个公式）", "words in a formula", Remedy.LET),
    FORMULA_BRACKETS(40, "层括号", "nested brackets in a formula", Remedy.LET),
    FAULTS(1000, "处错误", "errors", Remedy.MEND);

    private enum Remedy {
        SPLIT("请核对文件，或把工程分成几份检查。", "Check the file, or split the project."),
        LAYOUT("请检查此处的括号、引号和缩进。", "Check the brackets, quotes and indentation here."),
        DETAILS("请改用 details。", "Use details instead."),
        OUTPUT("请确认文件完整且由所选软件生成。", "Check that the file is whole and from the program named."),
        DIVIDE("请拆成几个文件。", "Divide it into several files."),
        LET("请用 let 拆成几步。", "Split it with let."),
        MEND("其余内容未读。请先改正这些。", "The rest was not read; mend these first.");

        private final String zh;
        private final String en;

        Remedy(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }
    }

    private final int most;
    private final String zh;
    private final String en;
    private final Remedy remedy;

    Limit(int most, String zh, String en, Remedy remedy) {
        this.most = most;
        this.zh = zh;
        this.en = en;
        this.remedy = remedy;
    }

    /** Rounded up, for the limits that count megabytes. */
    public static long megabytes(long bytes) {
        return -Math.floorDiv(-bytes, 1 << 20);
    }

    public int most() {
        return most;
    }

    public void require(long count, Place place) {
        if (count > most) {
            throw new RefusedException(List.of(exceededAt(place)));
        }
    }

    public Problem exceededAt(Place place) {
        return new Problem(
                "limit",
                place,
                "",
                Text.of(
                        "超过上限：最多 %,d %s。%s",
                        "Over the limit of %,d %s. %s", most, new Text(zh, en), new Text(remedy.zh, remedy.en)));
    }
}
