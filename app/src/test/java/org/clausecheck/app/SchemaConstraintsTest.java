package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaConstraintsTest {
    @Test
    void theSchemaStatesThePacksConstraints(@TempDir Path rules) {
        Command.run("rules", "new", "demo", rules);
        Product.write(rules.resolve("demo/strut.drl"), """
                declare Strut extends Member
                    share  : Double @Positive @DecimalMax(value = "1", inclusive = false)
                    bolts  : Double @Min(2) @Max(8) @Digits(integer = 1, fraction = 0)
                    welded : Boolean @AssertTrue
                    sides  : List<Double> @Size(min = 2, max = 3) @PositiveOrZero
                end
                """);
        JsonNode inputs = Command.run("schema", "demo", "--rules", rules).json().at("/$defs/Strut/properties");
        assertThat(inputs.get("share").toString()).contains("\"exclusiveMinimum\":0", "\"exclusiveMaximum\":1");
        assertThat(inputs.get("bolts").toString()).contains("\"minimum\":2", "\"maximum\":8", "\"multipleOf\":1");
        assertThat(inputs.get("welded").toString()).contains("\"not\":{\"const\":false}");
        assertThat(inputs.get("sides").toString()).contains("\"minItems\":2", "\"maxItems\":3", "\"minimum\":0");
    }
}
