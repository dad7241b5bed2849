import { errorText, locationOf, plainMessage, Settings } from '@ecb/core/lib/browser';
import { Emitter, Event, MessageService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { URI as MonacoUri } from '@theia/monaco-editor-core/esm/vs/base/common/uri';
import { ILanguageService } from '@theia/monaco-editor-core/esm/vs/editor/common/languages/language';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { HistoryConfiguration } from '../../common/history-preferences';
import { extensionOf, sortByName } from '../../common/listings/natural-order';
import { SourcePaths } from '../directories/source-paths';
import { RegexpVerdicts } from '../regexp-verdicts';

export interface Bucket {
    id: string;
    name: string;
}

/** A file, or a named view of it. */
export interface Sortable {
    name: string;
    file: URI;
    isView?: boolean;
}

/** Says which of History's buckets each file belongs in. */
@injectable()
export class HistoryBuckets {
    @inject(Settings) protected readonly settings!: Settings<HistoryConfiguration>;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** A regexp has been tried on new names. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly verdicts = new Map<string, RegexpVerdicts>();

    /** The buckets in their order, each with its items. An item may be in none. Only a regexp takes a view. */
    group<T extends Sortable>(items: readonly T[]): [Bucket, T[]][] {
        const kind = this.settings.get('ecb.history.buckets');
        if (kind === 'regexps' || kind === 'none') {
            return kind === 'none' ? [] : this.groupByRegexps(items);
        }
        const groups = new Map<string, [Bucket, T[]]>();
        for (const item of items.filter(({ isView }) => !isView)) {
            const bucket = this.bucketOf(item.file, kind);
            groups.set(bucket.id, [bucket, [...(groups.get(bucket.id)?.[1] ?? []), item]]);
        }
        const by = this.settings.get('ecb.history.sortBy') === 'recency' ? 'none' : 'name';
        return sortByName([...groups.values()], ([{ name }]) => name, { by, ignoreCase: true });
    }

    protected bucketOf(file: URI, kind: 'directory' | 'sourcePath' | 'language' | 'extension'): Bucket {
        if (kind === 'directory') {
            return { id: locationOf(file.parent), name: this.sourcePaths.shortName(file.parent) };
        }
        if (kind === 'sourcePath') {
            const path = this.sourcePaths.nearestAround(file);
            return { id: path ? locationOf(path.uri) : '', name: path?.name ?? 'Elsewhere' };
        }
        const extension = extensionOf(file.path.base).toLowerCase();
        const name = kind === 'language' ? languageOf(file) : extension ? `*.${extension}` : 'No extension';
        return { id: name, name };
    }

    protected groupByRegexps<T extends Sortable>(items: readonly T[]): [Bucket, T[]][] {
        let left = items;
        const groups = new Map<string, T[]>();
        for (const { regexp, label = regexp } of this.settings.get('ecb.history.bucketRegexps')) {
            const textOf = ({ name, file, isView }: T): string => (regexp.includes('/') && !isView ? file.path.toString() : name);
            const matching = new Set(this.verdictsOf(regexp).matching(items.map(textOf)));
            groups.set(label, [...(groups.get(label) ?? []), ...left.filter(item => matching.has(textOf(item)))]);
            left = left.filter(item => !matching.has(textOf(item)));
        }
        return [...groups]
            .filter(([, members]) => members.length > 0)
            .map(([name, members]) => [{ id: name, name }, items.filter(item => members.includes(item))]);
    }

    protected verdictsOf(regexp: string): RegexpVerdicts {
        const report = (error: unknown): void =>
            void this.messages.error(plainMessage(`${errorText(error)} History leaves its bucket out.`));
        const verdicts =
            this.verdicts.get(regexp) ?? new RegexpVerdicts(regexp, () => void this.onDidChangeEmitter.fire(), report);
        this.verdicts.set(regexp, verdicts);
        return verdicts;
    }
}

function languageOf(file: URI): string {
    const languages = StandaloneServices.get(ILanguageService);
    const id = languages.guessLanguageIdByFilepathOrFirstLine(MonacoUri.parse(file.toString()));
    return (id && languages.getLanguageName(id)) || 'Plain Text';
}
