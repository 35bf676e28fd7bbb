package org.clausecheck.app.spreadsheet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Field;
import org.jspecify.annotations.Nullable;

/**
 * A column of a design's sheet.
 *
 * @param key in a design file; a single part's inputs have its key and a point before theirs
 * @param field null for the columns that every sheet may have
 */
record Heading(String key, Text name, @Nullable Field field) {
    static final Heading ID = new Heading("id", new Text("编号", "Id"), null);
    static final Heading OWNER = new Heading("owner", new Text("所属对象", "Belongs to"), null);
    static final Heading LIST = new Heading("list", new Text("所属列表", "In its list"), null);
    static final Heading TYPE = new Heading("type", new Text("类型", "Type"), null);
    static final Heading USE = new Heading("use", new Text("引用的做法", "Uses the details"), null);
    static final Heading STOREYS = new Heading("storeys", new Text("楼层范围", "On the storeys"), null);
    static final Heading BY_STOREY =
            new Heading("byStorey", new Text("本行只修改这些楼层", "This row changes only the storeys"), null);
    static final Heading NOTE = new Heading("note", new Text("备注", "Note"), null);
    static final Heading SOURCE = new Heading("source", new Text("数据来源", "Source"), null);
    static final Heading CAUTION = new Heading("caution", new Text("导入提示", "Caution"), null);

    /** In a cell: a list with nothing in it, a part with no inputs, and a value that a detail gives but this row lacks. */
    static final String EMPTY_LIST = "[]";

    static final String EMPTY_PART = "{}";
    static final String WITHOUT = "null";

    /** Its key, then those under which earlier workbooks may have it. */
    List<String> keys() {
        String prefix = key.substring(0, key.lastIndexOf('.') + 1);
        return field == null
                ? List.of(key)
                : field.keys().stream().map(own -> prefix + own).toList();
    }

    String unit() {
        return field == null ? "" : field.unit().symbol();
    }

    /** Whether it is one of the columns that give a design its structure, and so no input. */
    boolean isCommon() {
        String last = key.substring(key.lastIndexOf('.') + 1);
        return field == null
                && Stream.concat(
                                Stream.of(ID, OWNER, LIST, TYPE, USE, STOREYS, BY_STOREY, NOTE, SOURCE, CAUTION),
                                Layout.ROOT.stream())
                        .anyMatch(common -> common.key.equals(last));
    }

    /** Its name and symbol, as its header has them. */
    String label(Language language) {
        return name.in(language) + (field == null || field.symbol().equals(field.key()) ? "" : " " + field.symbol());
    }

    /** Whether its cells are written as numbers. Excel would make a date of 1/70. */
    boolean holdsNumbers() {
        return field != null
                && field.isNumeric()
                && !field.isList()
                && !field.unit().equals(Unit.ONE_IN);
    }

    boolean holdsList() {
        return field == null ? Set.of(USE.key, STOREYS.key, "none", "also").contains(key) : field.isList();
    }

    /** Name, symbol and unit, and under them the key, which keeps it apart from any other of that name. */
    String header(Language language) {
        return label(language) + (unit().isEmpty() ? "" : " (" + unit() + ")") + "\n" + key;
    }
}
