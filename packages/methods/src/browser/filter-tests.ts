import { errorText, plainMessage, TagPredicate, testRegexp, userRegexp } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { ContributionProvider, Emitter, Event, MessageService, URI } from '@theia/core';
import { inject, injectable, named, postConstruct } from '@theia/core/shared/inversify';
import { Entry } from '../common/entries';
import { checkFilter, OutsideTests, TagFilter } from '../common/tag-filter';

const MAX_REGEXPS = 8;

/** Caches which names a regexp matches, so that after an edit only the new names need to be tested. */
interface Verdicts {
    byName: Map<string, boolean>;
    /** The entries of a file, once all their names are in `byName`. */
    covered?: readonly Entry[];
    isBusy?: boolean;
    failure?: string;
}

/** Runs regexps and predicates for filters. A filter that cannot work is reported once, and left out. */
@injectable()
export class FilterTests {
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(ContributionProvider)
    @named(TagPredicate)
    protected readonly contributions!: ContributionProvider<TagPredicate>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** This number grows whenever a predicate's answers may have changed. */
    version = 0;

    protected readonly verdicts = new Map<string, Verdicts>();
    protected readonly reported = new Set<string>();

    get predicates(): TagPredicate[] {
        return this.contributions.getContributions();
    }

    @postConstruct()
    protected init(): void {
        for (const predicate of this.predicates) {
            predicate.onDidChange?.(() => {
                this.version++;
                this.onDidChangeEmitter.fire();
            });
        }
    }

    /** Throws if the filter cannot work. */
    check(filter: TagFilter): void {
        const predicateIds = this.predicates.map(({ id }) => id);
        checkFilter(filter, predicateIds);
        const failure = filter.by === 'regexp' && userRegexp(filter.value) && this.verdicts.get(filter.value)?.failure;
        if (failure) {
            throw new Error(failure);
        }
    }

    working(filters: readonly TagFilter[]): TagFilter[] {
        return filters.filter(filter => {
            try {
                this.check(filter);
                return true;
            } catch (error) {
                this.reportOnce(`${errorText(error)} That filter is left out.`);
                return false;
            }
        });
    }

    /**
     * The tests that these filters need. The result is undefined while a regexp is running, and `onDidChange` fires when it has
     * ended.
     */
    testsFor(filters: readonly TagFilter[], entries: readonly Entry[], file: URI): OutsideTests | undefined {
        const regexps = filters.filter(({ by }) => by === 'regexp').map(({ value }) => value);
        [...this.verdicts.keys()].slice(0, -MAX_REGEXPS).forEach(old => regexps.includes(old) || this.verdicts.delete(old));
        if (regexps.map(source => this.covers(source, entries)).includes(false)) {
            return undefined;
        }
        return {
            regexp: source => {
                const { byName } = this.verdicts.get(source)!;
                return name => byName.get(name) ?? false;
            },
            predicate: id => {
                const predicate = this.predicates.find(candidate => candidate.id === id)!;
                return tag => predicate.test(tag, file);
            }
        };
    }

    protected covers(source: string, entries: readonly Entry[]): boolean {
        const verdicts = remembered(this.verdicts, source, (): Verdicts => ({ byName: new Map() }));
        if (verdicts.covered !== entries && !verdicts.isBusy) {
            const names = unknownNames(entries, verdicts.byName, []);
            if (names.length === 0) {
                verdicts.covered = entries;
            } else {
                void this.ask(source, names, verdicts, entries);
            }
        }
        return verdicts.covered === entries;
    }

    protected async ask(source: string, names: string[], verdicts: Verdicts, entries: readonly Entry[]): Promise<void> {
        verdicts.isBusy = true;
        try {
            const matches = await testRegexp(source, names);
            names.forEach((name, index) => verdicts.byName.set(name, matches[index] === 1));
            verdicts.covered = entries;
        } catch (error) {
            verdicts.failure = errorText(error);
        }
        verdicts.isBusy = false;
        // The event is deferred, so that building the rows runs in a task of its own.
        setTimeout(() => void this.onDidChangeEmitter.fire());
    }

    protected reportOnce(text: string): void {
        if (!this.reported.has(text)) {
            this.reported.add(text);
            void this.messages.warn(plainMessage(text));
        }
    }
}

function unknownNames(entries: readonly Entry[], known: ReadonlyMap<string, boolean>, names: string[]): string[] {
    for (const { tag, children } of entries) {
        if (!known.has(tag.name)) {
            names.push(tag.name);
        }
        unknownNames(children, known, names);
    }
    return names;
}
