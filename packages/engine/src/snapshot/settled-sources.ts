import { isFileFault, Sources } from '@ecb/index';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { cacheOfWeight } from '@ecb/index/lib/support/cache';
import * as path from 'node:path';
import { readText } from './read-text';

/** The total length of the files that stay parsed in one thread. */
const MAX_KEPT_SIZE = 5_000_000;

/** The files of a tree that counts as unchanging, such as during an export. An include or import that leads elsewhere is not read. */
export class SettledSources extends Sources {
    /** Whether a file belongs to the tree and may be parsed. It is set once all files are known. */
    isParsed: (file: string) => boolean = () => false;

    private readonly units = cacheOfWeight<string, SourceUnit>(MAX_KEPT_SIZE, unit => unit.source.text.length);

    constructor(private readonly root: string) {
        super();
    }

    absolute(file: string): string {
        return path.join(this.root, file);
    }

    override async unitOf(file: string): Promise<SourceUnit | undefined> {
        try {
            return this.isParsed(file) ? await this.parsed(file) : undefined;
        } catch (error) {
            if (isFileFault(error)) {
                return undefined;
            }
            throw error;
        }
    }

    async parsed(file: string): Promise<SourceUnit> {
        const kept = this.units.get(file);
        if (kept) {
            return kept;
        }
        const { text, language } = readText(file);
        return this.keepUnit(await SourceUnit.read(file, text, language, true));
    }

    keepUnit(unit: SourceUnit): SourceUnit {
        this.units.set(unit.path, unit);
        return unit;
    }
}
