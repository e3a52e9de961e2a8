package dev.flowcast.models.routing;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flowcast.models.features.CaseHistory;
import org.jspecify.annotations.Nullable;

/** A decision tree whose nodes hold the chance of each branch, given the answers so far. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BranchTree(
        float[] chances,
        @Nullable Question question,
        @Nullable BranchTree yes,
        @Nullable BranchTree no) {

    public float[] chancesFor(CaseHistory history) {
        if (question == null || yes == null || no == null) {
            return chances;
        }
        return (question.holds(history) ? yes : no).chancesFor(history);
    }
}
