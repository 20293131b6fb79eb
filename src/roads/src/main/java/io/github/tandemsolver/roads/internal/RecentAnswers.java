package io.github.tandemsolver.roads.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The answers that were used last, since a page that follows a solve asks for the same paths again and again. */
public final class RecentAnswers<Q, A> {
    private final int most;
    private final Map<Q, A> answers = new LinkedHashMap<>(16, 0.75f, true);

    public RecentAnswers(int most) {
        this.most = most;
    }

    /** Other threads don't wait while an answer is worked out. */
    public A get(Q question, Supplier<A> work) {
        synchronized (answers) {
            A known = answers.get(question);
            if (known != null) {
                return known;
            }
        }
        A answer = work.get();
        synchronized (answers) {
            answers.put(question, answer);
            if (answers.size() > most) {
                answers.remove(answers.keySet().iterator().next());
            }
        }
        return answer;
    }
}
