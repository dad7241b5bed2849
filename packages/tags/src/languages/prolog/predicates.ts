import { SourceText, Span } from '../../model/source-text';
import { Tag, TagDetails } from '../../model/tag';
import { Callable, patternsOf } from './terms';

/** Gives one tag for each predicate, at its first clause. The tag's range takes in the clauses that follow without a gap. */
export class Predicates {
    private readonly seen = new Set<string>();
    private last?: { key: string; tag: Tag };

    constructor(private readonly source: SourceText) {}

    /** Adds a clause. `arity` has whatever tells predicates of one name apart. */
    addClause(clause: Span, head: Callable, arity: string, details: TagDetails): Tag | undefined {
        const { source } = this;
        const key = `${head.module ?? ''}:${source.text.slice(head.name.start, head.name.end)}/${arity}`;
        if (this.last?.key === key) {
            this.last.tag.range.end = source.positionAt(clause.end);
            return undefined;
        }
        this.interrupt();
        if (this.seen.has(key)) {
            return undefined;
        }
        this.seen.add(key);
        const tag = source.tag('function', clause, head.name, {
            owner: head.module,
            parameters: patternsOf(source, head.arguments),
            ...details
        });
        this.last = { key, tag };
        return tag;
    }

    /** Call it when something else is tagged, which must not end up within the range of the last predicate. */
    interrupt(): void {
        this.last = undefined;
    }
}
