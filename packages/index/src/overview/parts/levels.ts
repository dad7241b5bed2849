import { remembered } from '@ecb/tags/lib/model/maps';
import { SurveyedFile } from '../../model/overview';
import { TreeFiles } from '../files/tree-files';
import { folderOf, isWithin, joined, upwardsFrom } from '../files/tree-paths';
import { packagesOf } from '../manifests/packages';
import { Division } from './division';
import { commonest, pathOfRegion, Region } from './region';

/** The parts that are listed together: those of the tree, or those of one part. */
export class Level {
    private readonly byFile = new Map<SurveyedFile, Region>();
    private readonly byTargets = new Map<readonly SurveyedFile[], { region?: Region }>();

    constructor(
        readonly whole: Region,
        readonly regions: readonly Region[]
    ) {
        regions.forEach(region => region.files.forEach(file => this.byFile.set(file, region)));
    }

    at(path: string): Region | undefined {
        return this.regions.find(region => pathOfRegion(region) === path);
    }

    /** The region that has all of some files. If they lie in several, an import of them is no dependency on any. */
    holding(files: readonly SurveyedFile[]): Region | undefined {
        const first = this.byFile.get(files[0]);
        if (files.length < 2 || !first) {
            return first;
        }
        const check = (): { region?: Region } => (files.every(file => this.byFile.get(file) === first) ? { region: first } : {});
        return remembered(this.byTargets, files, check).region;
    }
}

/** The levels of one tree, which are worked out when they are first asked for. */
export class Levels {
    private readonly known = new Map<Region, Level>();
    private readonly plainFolders = new Map<string, Region>();
    private readonly folders: Set<string>;
    private readonly top: Region;

    constructor(private readonly tree: TreeFiles) {
        const withCode = new Set(tree.sources.map(({ path }) => folderOf(path)));
        this.folders = new Set([...withCode].flatMap(upwardsFrom));
        this.top = { shape: 'folder', place: '', files: tree.sources, role: 'source' };
    }

    /** The level within a part. A folder that is no part of any level is divided as if it were one. */
    within(path = ''): Level {
        let level = this.inside(this.top);
        const place = joined(path);
        while (path !== '') {
            const exact = level.at(path);
            const around = level.regions.filter(
                region => (region.shape === 'folder' || region.shape === 'package') && isWithin(place, region.place)
            );
            const next = exact ?? around.sort((left, right) => right.place.length - left.place.length)[0];
            if (exact || !next) {
                return this.inside(exact ?? this.plainFolder(place));
            }
            level = this.inside(next);
        }
        return level;
    }

    private inside(whole: Region): Level {
        const divide = (): Region[] => new Division(whole, this.tree.derived(packagesOf), this.folders).regions();
        return remembered(this.known, whole, () => new Level(whole, whole.shape === 'file' ? [] : divide()));
    }

    private plainFolder(place: string): Region {
        return remembered(this.plainFolders, place, (): Region => {
            const files = this.tree.sources.filter(({ path }) => isWithin(path, place) && path !== place);
            const hasSource = files.length === 0 || files.some(({ role }) => role === 'source');
            const role = hasSource ? 'source' : commonest(files, file => file.role);
            return place === '' ? this.top : { shape: 'folder', place, files, role };
        });
    }
}

export function levelsOf(tree: TreeFiles): Levels {
    return new Levels(tree);
}
