import type { Answer } from '@ecb/engine';
import type { Definition } from '@ecb/index/lib/model/definition';
import type { Findings, FindOptions, Whereabouts } from '@ecb/index/lib/model/finding';
import { isObject } from '@theia/core';
import { StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { pathOf } from '../../common/location';
import { VisitedFiles } from '../contributions/visited-files';
import { VersionedStorage } from '../storage/versioned-storage';
import { EngineService, Token } from '../sync/engine-service';
import { Synchronizer } from '../sync/synchronizer';

const MAX_CHOSEN = 50;

type Chosen = NonNullable<Whereabouts['chosen']>;

/** Asks the engine for the files and definitions that match a text, and tells it where the reader is and has been. */
@injectable()
export class Finder {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(VisitedFiles) protected readonly visited!: VisitedFiles;
    @inject(StorageService) protected readonly storageService!: StorageService;

    protected storage: VersionedStorage<Chosen> | undefined;
    protected chosen: Promise<Chosen> | undefined;

    /** It gives nothing if it is cancelled. */
    async find(
        text: string,
        options: FindOptions,
        token: Token,
        onInterim?: (findings: Findings) => void
    ): Promise<Answer<Findings> | undefined> {
        const from = this.synchronizer.source?.uri;
        const whereabouts = {
            from: from && pathOf(from),
            visited: this.visited.files.map(pathOf),
            chosen: await this.readChosen()
        };
        const onPart = (findings: Findings): void => (token.isCancellationRequested ? undefined : onInterim?.(findings));
        return this.engine.request('findAnything', [text, { ...whereabouts, ...options }], { token, onPart });
    }

    /** Has a definition ranked higher in later searches. */
    async noteChoice({ path, name }: Pick<Definition, 'path' | 'name'>): Promise<void> {
        this.chosen = this.readChosen().then(earlier =>
            [{ path, name }, ...earlier.filter(each => each.path !== path || each.name !== name)].slice(0, MAX_CHOSEN)
        );
        await this.storage?.write(await this.chosen);
    }

    protected readChosen(): Promise<Chosen> {
        this.storage ??= new VersionedStorage(this.storageService, 'ecb.find.chosen', 1, isChosen);
        return (this.chosen ??= this.storage.read().then(stored => stored ?? []));
    }
}

function isChosen(value: unknown): value is Chosen {
    return (
        Array.isArray(value) &&
        value.every(each => isObject(each) && typeof each.path === 'string' && typeof each.name === 'string')
    );
}
