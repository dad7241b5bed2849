import { listFolder, patternTest, Walk } from '@ecb/index';
import * as path from 'node:path';
import { SiteOptions } from '../options';
import { isSiteFolder, MANIFEST } from '../output/manifest';

/** The files that may get a page. Links, ignored files and the files of this or any other export are left out. */
export async function listSources(root: string, out: string, { include, exclude }: SiteOptions): Promise<Walk> {
    const own = path.relative(root, out).split(path.sep).join('/');
    const isInside = own !== '..' && !own.startsWith('../') && !path.isAbsolute(own);
    // Walking a large site takes time, so the walker is told to skip it if its name needs no quoting.
    const { files, problems, whyEmpty } = await listFolder(root, isInside && /^[\w./-]+$/.test(own) ? [`/${own}/`] : []);
    const sites = files
        .filter(file => file.endsWith(`/${MANIFEST}`))
        .map(file => file.slice(0, -MANIFEST.length))
        .filter(folder => isSiteFolder(path.join(root, folder)));
    const outputs = isInside ? [`${own}/`, ...sites] : sites;
    const [isIncluded, isExcluded] = [include, exclude].map(matcherOf);
    const isWanted = (file: string): boolean =>
        !outputs.some(folder => file.startsWith(folder)) && (include.length === 0 || isIncluded(file)) && !isExcluded(file);
    return { files: files.filter(isWanted), problems, whyEmpty };
}

function matcherOf(patterns: readonly string[]): (file: string) => boolean {
    return patternTest(patterns.map(each => each.replace(/^\.\//, '/')));
}
