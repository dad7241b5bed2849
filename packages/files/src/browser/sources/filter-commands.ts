import { askForRegexp, checkRegexp, EcbCommand, EcbCommandContribution, plainLabel } from '@ecb/core/lib/browser';
import { MenuPath, QuickInputService, QuickPickItem, QuickPickSeparator } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { CHANGED_FILES, countExtensions, FileFilter, filterText, isFileFilter } from '../../common/listings/file-filter';
import { HISTORY } from '../../common/window-ids';
import { HISTORY_SUBMENU, LISTINGS_SUBMENU } from '../actions/file-menu';
import { FileTargets } from '../actions/file-targets';
import { SourcePaths } from '../directories/source-paths';
import { HistoryContent } from '../history/history-content';
import { DirectoryListings } from '../listings/directory-listings';
import { NameFilters } from './name-filters';

const OFFERED_EXTENSIONS = 30;

interface Subject {
    id: string;
    title: string;
    names: readonly string[];
}

type Offer = QuickPickItem & { choose(): Promise<FileFilter | undefined | 'cancelled'> | FileFilter | undefined };

/** Filters the files of a directory, or those of History. */
@injectable()
export class FilterCommands implements EcbCommandContribution {
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(HistoryContent) protected readonly history!: HistoryContent;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    commands(): EcbCommand[] {
        const directory = async (given: unknown, row: unknown): Promise<Subject> => {
            const uri = await this.targets.directory(isFileFilter(given) ? undefined : given, row);
            return { id: uri.toString(), title: this.sourcePaths.shortName(uri), names: this.listings.peek(uri)?.files ?? [] };
        };
        const history = async (): Promise<Subject> => ({
            id: HISTORY,
            title: 'History',
            names: this.history.files.map(({ path }) => path.base)
        });
        return [
            ...this.commandsFor('Sources', LISTINGS_SUBMENU, directory),
            ...this.commandsFor('History', [...HISTORY_SUBMENU, '1_view'], history)
        ];
    }

    protected commandsFor(
        window: string,
        menu: MenuPath,
        subjectOf: (given: unknown, row: unknown) => Promise<Subject>
    ): EcbCommand[] {
        const name = window.toLowerCase();
        return [
            {
                id: `ecb.${name}.filter`,
                label: `Filter ${window}...`,
                keys: `f ${name[0]}`,
                menu,
                execute: async (given, row) => this.filter(await subjectOf(given, row), given)
            },
            {
                id: `ecb.${name}.filter.changed`,
                label: `Filter ${window} for Changed Files`,
                menu,
                execute: async (given, row) => this.filters.set((await subjectOf(given, row)).id, CHANGED_FILES)
            },
            {
                id: `ecb.${name}.filter.none`,
                label: `Drop Filter of ${window}`,
                menu,
                execute: async (given, row) => this.filters.set((await subjectOf(given, row)).id, undefined)
            }
        ];
    }

    protected async filter(subject: Subject, given: unknown): Promise<void> {
        const filter = isFileFilter(given) ? given : await this.ask(subject);
        if (filter !== 'cancelled') {
            if (filter?.by === 'regexp') {
                checkRegexp(filter.value);
            }
            this.filters.set(subject.id, filter);
        }
    }

    protected async ask({ id, title, names }: Subject): Promise<FileFilter | undefined | 'cancelled'> {
        const now = this.filters.get(id);
        const typed = (by: FileFilter['by'], prompt: string) => async (): Promise<FileFilter | undefined | 'cancelled'> => {
            const question = { title: `Filter ${title}`, prompt, value: now?.by === by ? now.value : '' };
            const value = await (by === 'regexp' ? askForRegexp(this.quickInput, question) : this.quickInput.input(question));
            return value === undefined ? 'cancelled' : value.trim() ? { by, value } : undefined;
        };
        const extensions = countExtensions(names)
            .slice(0, OFFERED_EXTENSIONS)
            .map(([value, count]): Offer => {
                const filter = { by: 'extension' as const, value };
                return { label: plainLabel(filterText(filter)), description: count.toLocaleString('en'), choose: () => filter };
            });
        const offers: (Offer | QuickPickSeparator)[] = [
            ...(now ? [{ label: 'No Filter', choose: () => undefined }] : []),
            { label: 'Regexp...', choose: typed('regexp', 'A regexp that the names must match') },
            { label: 'Extensions...', choose: typed('extension', 'One or more extensions, such as c h') },
            { label: 'Changed Files', description: 'in version control', choose: () => CHANGED_FILES },
            { type: 'separator' },
            ...extensions
        ];
        const offer = await this.quickInput.showQuickPick<Offer>(offers, { title: `Filter ${title}` });
        return offer ? offer.choose() : 'cancelled';
    }
}
