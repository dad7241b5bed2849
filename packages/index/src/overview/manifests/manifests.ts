import { groupedBy } from '@ecb/tags/lib/model/maps';
import { describeError } from '@ecb/workers';
import { Parts } from '../../model/overview';
import { readData } from '../files/read-data';
import { TreeFiles } from '../files/tree-files';
import { folderOf, nameOf } from '../files/tree-paths';
import { cargo } from './cargo';
import { composer } from './composer';
import { dotnet } from './dotnet';
import { gem } from './gem';
import { go } from './go';
import { gradle, maven } from './jvm';
import { Declaration, Ecosystem, Requirement, Target } from './manifest';
import { npm } from './npm';
import { python } from './python';

const ECOSYSTEMS = [cargo, go, python, maven, gradle, dotnet, composer, gem, npm];
const FILE_NAMES = ECOSYSTEMS.flatMap(({ fileNames }) => fileNames);
const ANY_FILE_NAME = new RegExp(FILE_NAMES.map(({ source }) => source).join('|'));

/** What the manifests of one ecosystem in one folder say together. `file` is the one that says each thing. */
export interface Manifest extends Declaration {
    ecosystem: Ecosystem;
    folder: string;
    requires: (Requirement & { file: string })[];
    targets: (Target & { file: string })[];
}

export function isManifest(file: string): boolean {
    return ANY_FILE_NAME.test(nameOf(file));
}

/** Reads the manifests of a tree's own code. Those among its tests, for example, are often broken on purpose. */
export function readManifests(files: TreeFiles): { manifests: Manifest[]; broken: Parts['brokenManifests'] } {
    const found = [...files.others, ...files.sources.map(({ path }) => path)].filter(isManifest);
    const own = found.filter(file => files.roleOfPath(`${folderOf(file)}/-`.replace(/^\//, '')) === 'source');
    const manifests: Manifest[] = [];
    const broken: Parts['brokenManifests'] = [];
    for (const [folder, inFolder] of groupedBy(own, folderOf)) {
        for (const ecosystem of ECOSYSTEMS) {
            const named = ecosystem.fileNames.flatMap(pattern => inFolder.filter(file => pattern.test(nameOf(file))));
            const read = named.flatMap(file => {
                try {
                    return { file, ...ecosystem.read({ file, text: readData(files.absolute(file)) }) };
                } catch (error) {
                    broken.push({ path: files.absolute(file), reason: describeError(error) });
                    return [];
                }
            });
            manifests.push(...(read.length > 0 ? [merged(ecosystem, folder, read)] : []));
        }
    }
    return { manifests, broken };
}

function merged(ecosystem: Ecosystem, folder: string, read: (Declaration & { file: string })[]): Manifest {
    const main = read.find(({ isNoPackage }) => !isNoPackage);
    const members = read.find(each => each.members)?.members;
    return {
        ecosystem,
        folder,
        name: main?.name,
        description: main?.description?.replace(/\s+/g, ' ').trim(),
        isNoPackage: !main || (members !== undefined && main.offersNothing),
        members,
        requires: read.flatMap(({ file, requires = [] }) => requires.map(each => ({ ...each, file }))),
        targets: read.flatMap(({ file, targets = [] }) => targets.map(each => ({ ...each, file })))
    };
}
