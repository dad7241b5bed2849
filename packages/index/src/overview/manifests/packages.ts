import { addTo, groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { bytesOf } from '../../listing/byte-string';
import { givenPatterns, PatternList } from '../../listing/pattern-list';
import { SurveyedFile } from '../../model/overview';
import { conventionsOf } from '../../resolve/families';
import { TreeFiles } from '../files/tree-files';
import { below, folderOf, joined, nameOf, upwardsFrom } from '../files/tree-paths';
import { HOST_LANGUAGES } from '../files/unread-languages';
import { weightOf } from '../parts/region';
import { Requirement } from './manifest';
import { isManifest, Manifest, readManifests } from './manifests';

/** A manifest makes a package only if at least this share of the code is in its languages. A C tree may keep a `package.json` for its tools. */
const MIN_SHARE_OF_LANGUAGE = 0.25;

/** The packages that a tree's manifests declare, and that have code. */
export class Packages {
    /** Each package with its files. A file belongs to the nearest package above it. */
    readonly files = new Map<Manifest, SurveyedFile[]>();

    private readonly byFolder = new Map<string, Manifest>();
    private readonly owners = new Map<string, { owner?: Manifest }>();
    private readonly byName: Map<string, Manifest[]>;

    constructor(tree: TreeFiles) {
        const { manifests } = tree.derived(readManifests);
        const candidates = groupedBy(manifests.filter(membershipTest(manifests)), ({ folder }) => folder);
        const nearest = new Map<string, string | undefined>();
        const code = groupedBy(candidates.size > 0 ? tree.sources : [], ({ path }) =>
            remembered(nearest, folderOf(path), () => upwardsFrom(folderOf(path)).find(folder => candidates.has(folder)))
        );
        for (const [folder, inFolder] of candidates) {
            const own = (code.get(folder) ?? []).filter(({ role, path }) => role === 'source' && !isBuildScript(path));
            const weights = inFolder.map(manifest => weightOf(own.filter(file => isWrittenFor(manifest, file))));
            const most = Math.max(...weights);
            if (most > 0 && most >= MIN_SHARE_OF_LANGUAGE * weightOf(own)) {
                this.byFolder.set(folder, inFolder[weights.indexOf(most)]);
            }
        }
        for (const file of this.byFolder.size > 0 ? tree.sources : []) {
            const owner = this.ownerOf(file);
            if (owner) {
                addTo(this.files, owner, file);
            }
        }
        this.byName = groupedBy([...this.files.keys()], each => keyOf(each, each.name ?? ''));
    }

    at(folder: string): Manifest | undefined {
        return this.byFolder.get(folder);
    }

    ownerOf({ path }: SurveyedFile): Manifest | undefined {
        const folder = folderOf(path);
        const find = (): { owner?: Manifest } => ({ owner: upwardsFrom(folder).flatMap(each => this.at(each) ?? [])[0] });
        return remembered(this.owners, folder, find).owner;
    }

    /** The package of the tree that a requirement means. A name that several packages have means none of them. */
    required(by: Manifest, { name = '', folder }: Requirement): Manifest | undefined {
        const named = name ? (this.byName.get(keyOf(by, name)) ?? []) : [];
        return folder !== undefined ? this.at(joined(by.folder, folder)) : named.length === 1 ? named[0] : undefined;
    }
}

export function packagesOf(files: TreeFiles): Packages {
    return new Packages(files);
}

export function isWrittenFor({ ecosystem }: Manifest, { language }: SurveyedFile): boolean {
    return conventionsOf(HOST_LANGUAGES[language] ?? language).family === ecosystem.family;
}

function isBuildScript(file: string): boolean {
    return file.endsWith('.gradle.kts') || isManifest(file);
}

function keyOf({ ecosystem }: Manifest, name: string): string {
    return `${ecosystem.kind} ${ecosystem.normalName?.(name) ?? name}`;
}

/** Where a workspace lists its members, another manifest of its kind below it is a template or a leftover. */
function membershipTest(manifests: readonly Manifest[]): (manifest: Manifest) => boolean {
    const workspaces = new Map<string, PatternList>();
    for (const { ecosystem, folder, members } of manifests) {
        if (members) {
            const anchored = members.map(member =>
                member.startsWith('!') ? `!/${joined(member.slice(1))}` : `/${joined(member)}`
            );
            workspaces.set(`${ecosystem.kind} ${folder}`, givenPatterns(anchored));
        }
    }
    return ({ ecosystem, folder, isNoPackage }) => {
        const top = upwardsFrom(folder)
            .slice(1)
            .find(each => workspaces.has(`${ecosystem.kind} ${each}`));
        if (isNoPackage || top === undefined) {
            return !isNoPackage;
        }
        const [rest, name] = [below(folder, top), nameOf(folder)];
        const rule = workspaces
            .get(`${ecosystem.kind} ${top}`)!
            .ruleFor(bytesOf(rest.slice(0, -name.length)), bytesOf(name), true);
        return rule?.isNegated === false;
    };
}
