import { Settings, TagStates } from '@ecb/core/lib/browser';
import { Tag } from '@ecb/tags/lib/model/tag';
import { Event } from '@theia/core';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { entriesOf } from '../common/entries';
import { MethodRow } from '../common/method-row';
import { methodRows } from '../common/method-rows';
import { readRowOptions } from '../common/row-options';
import { entryTest, TagFilter } from '../common/tag-filter';
import { FileFilters } from './file-filters';
import { FilterTests } from './filter-tests';
import { MethodsSubject } from './methods-subject';

export interface ShownRows {
    file: string;
    tags: readonly Tag[];
    filters: readonly TagFilter[];
    rows: MethodRow[];
}

/** The rows of the file that Methods shows. They are rebuilt only when something that they depend on has changed. */
@injectable()
export class SubjectRows {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(FileFilters) protected readonly fileFilters!: FileFilters;
    @inject(FilterTests) protected readonly tests!: FilterTests;
    @inject(TagStates) @optional() protected readonly states?: TagStates;
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;

    protected made: (ShownRows & { recipe: string }) | undefined;

    get onDidChange(): Event<void> {
        const onDidChangeSettings: Event<void> = listener => this.settings.onDidChangeGroups(['methods'], listener);
        return Event.any(this.subject.onDidChange, this.fileFilters.onDidChange, this.tests.onDidChange, onDidChangeSettings);
    }

    get allFilters(): readonly TagFilter[] {
        const { uri, languageId } = this.subject;
        return uri ? this.fileFilters.of(uri, languageId) : [];
    }

    /** The filters that apply at the moment. */
    get filters(): TagFilter[] {
        return this.subject.shownType ? [] : this.tests.working(this.allFilters);
    }

    /** While a filter's regexp is still running, the file keeps its earlier rows, so that the window does not flicker. */
    get current(): ShownRows | undefined {
        const { uri, outline, languageId } = this.subject;
        if (!uri || outline.status !== 'ready') {
            return undefined;
        }
        const { filters } = this;
        const { tags, language } = outline.outline;
        const file = uri.toString();
        this.states?.compare(uri, tags);
        const options = readRowOptions(name => this.settings.get(name, languageId));
        const recipe = JSON.stringify([file, options, filters, this.tests.version]);
        if (this.made?.tags !== tags || this.made.recipe !== recipe) {
            const entries = entriesOf(tags, options.groupMembers);
            const tests = this.tests.testsFor(filters, entries, uri);
            if (tests) {
                const rows = methodRows(entries, language, options, entryTest(filters, tests), tag => this.states?.ofTag(tag));
                this.made = { file, tags, filters, recipe, rows };
            }
        }
        return this.made?.file === file ? this.made : undefined;
    }
}
