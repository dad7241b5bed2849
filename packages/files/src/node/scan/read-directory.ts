import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { Link, RawDirectory } from '../../common/scan-protocol';
import { codeOf, Place } from '../disk';

const LINKS_AT_ONCE = 200;

/** Reads a directory. Only links need further requests, to find out where they lead. */
export async function readDirectory({ disk, path }: Place, limit?: number): Promise<RawDirectory> {
    const { directories, files, links: linkNames } = await disk.entries(path, limit);
    const links: RawDirectory['links'] = [];
    let ancestors: Promise<string[]> | undefined;

    const follow = async (name: string): Promise<void> => {
        const linkPath = withSlash(path) + name;
        const link: Link = { target: await disk.readLink(linkPath).catch(() => '') };
        let isDirectory = false;
        try {
            isDirectory = (await disk.stat(linkPath)).kind === 'directory';
            if (isDirectory) {
                const target = withSlash(await disk.realPath(linkPath));
                // Two links can lead to each other's directories, so the real path of every directory above this one is checked.
                ancestors ??= Promise.all(pathsUpFrom(path).map(step => disk.realPath(step).then(withSlash, () => '')));
                link.fault = (await ancestors).some(ancestor => ancestor.startsWith(target)) ? 'loop' : undefined;
            }
        } catch (error) {
            link.fault = ({ ELOOP: 'loop', ENOENT: 'dangling', ENOTDIR: 'dangling' } as const)[codeOf(error)];
        }
        (isDirectory ? directories : files).push(name);
        links.push([name, link]);
    };
    for (let start = 0; start < linkNames.length; start += LINKS_AT_ONCE) {
        await Promise.all(linkNames.slice(start, start + LINKS_AT_ONCE).map(follow));
    }
    return { directories, files, links };
}

/** The directory and those above it, each ending in a slash. */
export function pathsUpFrom(directory: string): string[] {
    const path = withSlash(directory);
    return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)).reverse();
}
