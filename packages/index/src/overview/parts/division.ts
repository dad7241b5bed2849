import { addTo, groupedBy } from '@ecb/tags/lib/model/maps';
import { Role, SurveyedFile } from '../../model/overview';
import { conventionsOf } from '../../resolve/families';
import { isHelper } from '../files/path-roles';
import { below, isWithin, nameOf } from '../files/tree-paths';
import { isWrittenFor, Packages } from '../manifests/packages';
import { commonest, Region, weightOf } from './region';

/** Folders of these names only hold the parts of a project, and are no part themselves. */
const CONTAINER =
    /^(?:src|sources?|libs?|pkg|internal|cmd|apps?|packages|crates|modules|services|projects|main|java|kotlin|scala)$/i;
/** A part with this share of the code would be the whole picture, so its own parts are shown in its place. */
const DOMINANT_SHARE = 0.75;
/** A smaller part is easily taken in as a whole. */
const MIN_FILES_TO_OPEN = 12;
const MIN_FILES_TO_OPEN_ONLY_FOLDER = 3;
/** Among more parts than this, a container that has little of the code is one part like the others, as a kernel's `lib` is. */
const FEW_PARTS = 8;
const MAX_PARTS = 60;

/** Divides some files into the parts that a maintainer would draw. */
export class Division {
    private readonly total: number;
    private readonly fileCount: number;

    /** The files of `whole.role` shape the division, and the others are set apart. */
    constructor(
        private readonly whole: Region,
        private readonly packages: Packages,
        private readonly folders: ReadonlySet<string>
    ) {
        const main = this.mainOf(whole.files);
        this.total = weightOf(main);
        this.fileCount = main.length;
    }

    regions(): Region[] {
        const { shape, place, files } = this.whole;
        if (shape === 'loose') {
            return this.singly(files);
        }
        const packages = this.packageRegions();
        const all = [...this.ownPackage(packages, without(files, packages)), ...packages];
        let regions = this.childrenOf(place, without(files, all), all.length === 0);
        for (let next = this.opened(regions, all); next; next = this.opened(regions, all)) {
            regions = next;
        }
        return [...all, ...regions.map(region => this.narrowed(region))];
    }

    /** The packages below the whole, at any depth. Those in a folder that is mostly something else are left to that folder. */
    private packageRegions(): Region[] {
        const { place, files, role } = this.whole;
        const own = this.packages.at(place);
        const ownerOf = (file: SurveyedFile): Region['manifest'] => {
            const owner = this.packages.ownerOf(file);
            return owner !== own && owner && isWithin(owner.folder, place) ? owner : undefined;
        };
        const lifted: SurveyedFile[] = [];
        for (const child of role === 'source' && this.packages.files.size > 0 ? this.childrenOf(place, files, false) : []) {
            const inPackages = child.files.filter(ownerOf);
            if (2 * weightOf(this.mainOf(inPackages)) >= weightOf(this.mainOf(child.files))) {
                inPackages.forEach(file => lifted.push(file));
            }
        }
        const regions = Array.from(groupedBy(lifted, ownerOf), ([manifest, list]): Region => {
            return { shape: 'package', place: manifest!.folder, files: list, role, manifest };
        });
        return regions.length === 1 && this.isDominant(regions[0]) ? [] : regions;
    }

    /** The package at the top of a workspace is one among its `members`, unless they are only its appendages. */
    private ownPackage(members: readonly Region[], rest: readonly SurveyedFile[]): Region[] {
        const { shape, place, role } = this.whole;
        const manifest = this.packages.at(place);
        if (!manifest || shape === 'package' || !members.some(member => member.manifest!.ecosystem === manifest.ecosystem)) {
            return [];
        }
        const isOwn = (child: Region): boolean =>
            child.shape !== 'folder' ||
            (child.role === role && commonest(this.mainOf(child.files), file => isWrittenFor(manifest, file)));
        const files = this.childrenOf(place, rest, false)
            .filter(isOwn)
            .flatMap(child => child.files)
            .sort((left, right) => (left.path < right.path ? -1 : 1));
        const region: Region = { shape: 'package', place, files, role, manifest };
        return this.mainOf(files).length > 0 && !this.isDominant(region) ? [region] : [];
    }

    /** The subfolders of a folder, and what lies directly in it. `isAll` says that there are no other parts. */
    private childrenOf(folder: string, files: readonly SurveyedFile[], isAll: boolean): Region[] {
        const start = folder === '' ? 0 : folder.length + 1;
        const byChild = new Map<string, SurveyedFile[]>();
        const loose: SurveyedFile[] = [];
        for (const file of files) {
            const end = file.path.indexOf('/', start);
            const child = end < 0 ? this.folderLedBy(file) : file.path.slice(0, end);
            if (child === undefined || child === folder || !isWithin(child, folder)) {
                loose.push(file);
            } else {
                addTo(byChild, child, file);
            }
        }
        const children = Array.from(byChild, ([place, list]) => this.region('folder', place, list));
        const main = this.mainOf(loose);
        const isFlat = isAll && !children.some(({ role }) => role === this.whole.role);
        const areModules = folder !== '' && main.length <= MIN_FILES_TO_OPEN && main.every(file => isModule(file));
        const isOne = loose.length === 1 && !isPackageFile(loose[0]);
        return main.length === 0 || isFlat || areModules || isOne || !this.canGroup(folder)
            ? [...children, ...this.singly(loose, folder)]
            : [...children, this.region('loose', folder, loose)];
    }

    /** The loose files at the top of the tree have the path `.`, unless the package that is being divided has it. */
    private canGroup(folder: string): boolean {
        return folder !== '' || this.whole.shape === 'folder';
    }

    /** The folder with the submodules of a file, such as `shop` for `shop.rs`. The two are one module. */
    private folderLedBy({ path, language }: SurveyedFile): string | undefined {
        const folder = conventionsOf(language).hasModuleFolders ? path.replace(/\.\w+$/, '') : path;
        return folder !== path && this.folders.has(folder) ? folder : undefined;
    }

    /** One region for each file, or for a header with its source. In a `folder`, the files of the commonest other role are one region. */
    private singly(files: readonly SurveyedFile[], folder?: string): Region[] {
        const others = [...groupedBy(files, ({ role }) => role)].filter(([role]) => role !== this.whole.role);
        const [, most = []] = others.sort((left, right) => right[1].length - left[1].length)[0] ?? [];
        const grouped = new Set(folder !== undefined && this.canGroup(folder) && most.length > 1 ? most : []);
        const keyOf = ({ path, language, role }: SurveyedFile): string =>
            conventionsOf(language).hasHeaders ? `${role}/${path.replace(/\.\w+$/, '')}/` : path;
        const isHeader = ({ path, language }: SurveyedFile): boolean => Boolean(conventionsOf(language).headerFiles?.test(path));
        const pairs = [
            ...groupedBy(
                files.filter(file => !grouped.has(file)),
                keyOf
            ).values()
        ];
        const lists = pairs.flatMap(list => (list.length > 1 && pairs.length === 1 ? list.map(file => [file]) : [list]));
        return [
            ...lists.map(list => this.region('file', (list.find(file => !isHeader(file)) ?? list[0]).path, list)),
            ...(grouped.size > 0 ? [this.region('loose', folder!, most)] : [])
        ];
    }

    /** The same regions with one of them replaced by its own parts, if one should be. */
    private opened(regions: Region[], packages: readonly Region[]): Region[] | undefined {
        const main = regions.filter(({ role }) => role === this.whole.role);
        const count = main.length + packages.length;
        const folders = main.filter(({ shape, place }) => shape === 'folder' && !isHelper(`${place}/`));
        for (const region of regions.filter(({ shape }) => shape !== 'file')) {
            // What is left of a folder without its packages must not pass for the whole folder.
            const isRemainder = region.shape === 'folder' && packages.some(({ place }) => isWithin(place, region.place));
            const isOnlyFolder = packages.length === 0 && folders.length === 1 && folders[0] === region;
            const inner = isRemainder
                ? this.childrenOf(region.place, region.files, false)
                : region.role === this.whole.role && this.partsToShow(region, count, isOnlyFolder);
            if (inner) {
                return regions.flatMap(each => (each === region ? inner : each));
            }
        }
        return undefined;
    }

    private partsToShow(region: Region, count: number, isOnlyFolder: boolean): Region[] | undefined {
        const main = this.mainOf(region.files);
        const minFiles = isOnlyFolder ? MIN_FILES_TO_OPEN_ONLY_FOLDER : MIN_FILES_TO_OPEN;
        const isDominant = count === 1 || this.isDominant(region, minFiles);
        if (region.shape === 'loose') {
            // The files of a package know each other without imports, so they would show no dependencies.
            const isShown = isDominant && main.length > 1 && (count === 1 || !main.some(isPackageFile));
            return isShown ? this.singly(region.files, region.place) : undefined;
        }
        const isContainer =
            CONTAINER.test(nameOf(region.place)) &&
            !this.packages.at(region.place) &&
            (count <= FEW_PARTS || 4 * weightOf(main) >= this.total || main.some(isPackageFile));
        if (!isDominant && !isContainer) {
            return undefined;
        }
        const children = this.childrenOf(region.place, region.files, count === 1);
        const inner = children.filter(({ role }) => role === region.role);
        const hasFolders = inner.some(({ shape }) => shape === 'folder');
        const isFlatPackage = count > 1 && !hasFolders && main.some(isPackageFile);
        return (isDominant ? !isFlatPackage : hasFolders && count + inner.length <= MAX_PARTS) ? children : undefined;
    }

    /** Skips the folders that hold nothing but one other, as in `com/example/shop`. */
    private narrowed(region: Region): Region {
        if (region.shape !== 'folder' || region.role !== this.whole.role) {
            return region;
        }
        const [first, last] = [region.files[0].path, region.files.at(-1)!.path];
        let { place } = region;
        while (!this.packages.at(place) && isWithin(first, place) && below(first, place).includes('/')) {
            const next = `${place}/${below(first, place).split('/')[0]}`;
            if (!isWithin(last, next)) {
                break;
            }
            place = next;
        }
        const manifest = this.packages.at(place);
        return { ...region, place, manifest, shape: manifest ? 'package' : 'folder' };
    }

    private isDominant({ files }: Region, minFiles = MIN_FILES_TO_OPEN): boolean {
        const main = this.mainOf(files);
        const share = weightOf(main) / this.total;
        // A few huge tables can have most of the lines, and still be a small part of what there is to read.
        return share === 1 || (share >= DOMINANT_SHARE && main.length >= minFiles && 2 * main.length >= this.fileCount);
    }

    private region(shape: Region['shape'], place: string, files: readonly SurveyedFile[]): Region {
        const has = (role: Role): boolean => files.some(file => file.role === role);
        return { shape, place, files, role: has(this.whole.role) ? this.whole.role : commonest(files, ({ role }) => role) };
    }

    private mainOf(files: readonly SurveyedFile[]): SurveyedFile[] {
        return files.filter(({ role }) => role === this.whole.role);
    }
}

function without(files: readonly SurveyedFile[], regions: readonly Region[]): readonly SurveyedFile[] {
    const taken = new Set(regions.flatMap(region => region.files));
    return taken.size > 0 ? files.filter(file => !taken.has(file)) : files;
}

/** Whether a file is in a language in which the folder or the namespace is the unit, and not the file. */
export function isPackageFile({ language }: SurveyedFile): boolean {
    const { sharesDirectory, importTarget } = conventionsOf(language);
    return Boolean(sharesDirectory) || importTarget !== undefined;
}

/** Whether a file is a unit that others import by its name. */
function isModule(file: SurveyedFile): boolean {
    return Boolean(conventionsOf(file.language).needsImports) && !isPackageFile(file);
}
