import { askForRegexp, EcbCommand, EcbCommandContribution, Settings } from '@ecb/core/lib/browser';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { MenuPath, QuickInputService, QuickPickItem, QuickPickSeparator } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TagRow } from '../common/method-row';
import { MethodsConfiguration } from '../common/methods-preferences';
import {
    currentTypeName,
    FILTER_KINDS,
    FilterKind,
    filterText,
    PROTECTIONS,
    TagFilter,
    withFilter,
    withLastInverted
} from '../common/tag-filter';
import { classesIn } from '../common/tag-search';
import { FileFilters } from './file-filters';
import { FilterTests } from './filter-tests';
import { FILTER, FILTER_SUBMENU } from './methods-menus';
import { MethodsSubject } from './methods-subject';
import { SubjectRows } from './subject-rows';

type Choice = Pick<TagFilter, 'value' | 'inverse'>;
type FilterChange = (filters: TagFilter[]) => TagFilter[];

const KINDS: Record<FilterKind, [label: string, key: string]> = {
    regexp: ['Regexp...', 'r'],
    protection: ['Protection...', 'p'],
    class: ['Tag Class...', 't'],
    type: ['Current Type', 'c'],
    predicate: ['Predicate...', 'f']
};

@injectable()
export class FilterCommands implements EcbCommandContribution {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(SubjectRows) protected readonly rows!: SubjectRows;
    @inject(FileFilters) protected readonly fileFilters!: FileFilters;
    @inject(FilterTests) protected readonly tests!: FilterTests;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    readonly submenus: [MenuPath, string][] = [[FILTER_SUBMENU, 'Filter Methods']];

    commands(): EcbCommand[] {
        const menu = [...FILTER_SUBMENU, '3_all'];
        const isEnabled = (): boolean => this.hasTags;
        const pick = { id: FILTER, label: 'Filter Methods...', keys: 'f m', menu, isEnabled, execute: () => this.pickCommand() };
        return [...this.additions(), ...this.changes(), pick];
    }

    protected get hasTags(): boolean {
        return this.subject.outline.status === 'ready';
    }

    protected additions(): EcbCommand[] {
        return FILTER_KINDS.map(by => ({
            id: `${FILTER}.${by}`,
            label: `Filter Methods by ${KINDS[by][0]}`,
            keys: `f ${KINDS[by][1]}`,
            menu: [...FILTER_SUBMENU, '1_add'],
            isEnabled: () => this.hasTags,
            execute: (given, row) => this.add(by, given, row)
        }));
    }

    protected changes(): EcbCommand[] {
        const change = (name: string, label: string, key: string, changed: FilterChange): EcbCommand => ({
            id: `${FILTER}.${name}`,
            label,
            keys: `f ${key}`,
            menu: [...FILTER_SUBMENU, '2_change'],
            // A filter that cannot work does not apply, but the user must still be able to drop it.
            isEnabled: () => (name === 'dropAll' ? this.rows.allFilters : this.rows.filters).length > 0,
            execute: () => this.fileFilters.set(this.subject.uri!, this.subject.languageId, changed(this.rows.filters))
        });
        return [
            change('invert', 'Invert Last Methods Filter', 'i', withLastInverted),
            change('dropLast', 'Drop Last Methods Filter', 'l', filters => filters.slice(0, -1)),
            change('dropAll', 'Drop All Methods Filters', 'n', () => [])
        ];
    }

    protected async pickCommand(): Promise<void> {
        const texts = this.rows.filters.map(filterText);
        const items = [...this.changes(), ...this.additions()]
            .filter(command => command.isEnabled?.())
            .map(command => ({ label: command.label.replace('Methods ', ''), command }));
        const placeholder = texts.length > 0 ? `Filtered by ${texts.join(', then ')}` : 'Filter Methods';
        await (await this.quickInput.showQuickPick(items, { placeholder }))?.command.execute();
    }

    /** Adds a filter. A program passes its value or `{ value, inverse }`, and otherwise the user is asked. */
    protected async add(by: FilterKind, given: unknown, row: unknown): Promise<void> {
        const { uri, languageId } = this.subject;
        const earlier = this.rows.filters;
        const passed = (typeof given === 'string' ? { value: given } : given) as Partial<Choice> | undefined;
        const choice = typeof passed?.value === 'string' ? (passed as Choice) : await this.ask(by, row);
        if (uri && choice) {
            const filter: TagFilter = { by, value: choice.value, inverse: choice.inverse ? true : undefined };
            this.tests.check(filter);
            const replaces = earlier.length > 0 && (await this.replaces());
            if (replaces !== undefined) {
                this.fileFilters.set(uri, languageId, withFilter(replaces ? [] : earlier, filter));
            }
        }
    }

    protected async ask(by: FilterKind, row: unknown): Promise<Choice | undefined> {
        switch (by) {
            case 'regexp': {
                const prompt = 'A regexp for the names to show';
                const value = await askForRegexp(this.quickInput, { title: 'Filter Methods', prompt });
                return value ? { value } : undefined;
            }
            case 'protection':
                return this.pick('The protection to show', PROTECTIONS);
            case 'class':
                return this.pick('The class of tags to show', classesIn(this.subject.tags));
            case 'predicate': {
                const labels = new Map(this.tests.predicates.map(({ id, label }) => [id, label]));
                return this.pick('What a tag must be to show', [...labels.keys()], labels);
            }
            case 'type':
                return this.currentType(row);
        }
    }

    protected currentType(row: unknown): Choice {
        const { tags, tagPath = [] } = this.subject;
        const value = currentTypeName(
            row instanceof TagRow ? [...tagPathAt(tags, row.tag.selectionRange.start), row.tag] : tagPath
        );
        if (!value) {
            throw new Error(`${row instanceof TagRow ? row.name : 'The cursor'} is in no type.`);
        }
        return { value };
    }

    protected pick(placeholder: string, values: readonly string[], labels?: Map<string, string>): Promise<Choice | undefined> {
        const offers = values.map(value => ({ value, label: value, description: labels?.get(value) }));
        const opposites = values.map(value => ({ value, label: `not ${value}`, inverse: true }));
        const separator: QuickPickSeparator = { type: 'separator' };
        return this.quickInput.showQuickPick<QuickPickItem & Choice>([...offers, separator, ...opposites], { placeholder });
    }

    protected async replaces(): Promise<boolean | undefined> {
        const policy = this.settings.get('ecb.methods.replaceFilters', this.subject.languageId);
        const items = [
            { label: 'Add it to the other filters', replaces: false },
            { label: 'Replace the other filters', replaces: true }
        ];
        return policy === 'ask'
            ? (await this.quickInput.showQuickPick(items, { placeholder: 'The new filter' }))?.replaces
            : policy === 'always';
    }
}
