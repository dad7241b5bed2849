import { exportSite } from '@ecb/html';
import path from 'node:path';
import { quietly, scratchTree } from './marked-tree';
import { SiteReader } from './site';

/** A tree of some files, with a place for its site. */
export function treeToExport(files) {
    const tree = scratchTree();
    Object.entries(files).forEach(([name, content]) => tree.write(name, content));
    const out = path.join(tree.root, '..', 'out');
    const run = async (options = {}, { to = out, ...control } = {}) => {
        const summary = await exportSite(tree.root, to, options, { ...quietly(), ...control });
        return Object.assign(new SiteReader(to), { summary });
    };
    return { ...tree, out, run };
}
