import { itemsFor } from '../../packages/vc/src/common/action-items';
import { targetAt, TrackedCopy } from '../../packages/vc/src/common/tracked-copy';
import { packStates } from '../../packages/vc/src/common/vc-protocol';

const GIT = { systemName: 'Git', perDirectory: false, actions: ['add', 'resolve', 'commit', 'revert'] };
export const RCS = { systemName: 'RCS', perDirectory: true, actions: ['add', 'checkOut', 'lock', 'commit', 'revert'] };

/**
 * The working copy `/shop` as the page knows it after a status. `states` maps paths to their states, `unsaved` lists the paths that
 * have unsaved text, and any other option is a field of the status.
 */
export function trackedCopy(states = {}, { system = GIT, unsaved = [], ...status } = {}) {
    const copy = new TrackedCopy({ system: 'any', marker: '.any', root: 'file:///shop', ...system });
    copy.accept({ paths: packStates(new Map(Object.entries(states))), branch: 'main', nested: [], renames: [], ...status });
    const at = (path: string) => targetAt({ copy, prefix: '', directory: copy.root }, path);
    const documents = unsaved.map(path => ({ uri: at(path).uri.toString(), dirty: true }));
    const targetOf = uri => at(copy.root.relative(uri).toString());
    return { copy, at, items: (action, ...paths: string[]) => itemsFor(action, paths.map(at), documents, targetOf) };
}
