import { EcbCommand, EcbCommandContribution, locationOf, plainLabel, SSH_SCHEME } from '@ecb/core/lib/browser';
import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { isObject, QuickInputService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { isAddedByUser, SourcePath } from '../../common/paths/source-path-list';
import { FILES_SUBMENU } from '../actions/file-menu';
import { FileTargets } from '../actions/file-targets';
import { PathPrompt } from '../actions/path-prompt';
import { RemoteHosts } from '../remote/remote-hosts';
import { SelectedDirectory } from './selected-directory';
import { SourcePaths } from './source-paths';

const isRemote = ({ uri }: SourcePath): boolean => uri.scheme === SSH_SCHEME;

/** Adds and removes source paths, and connects to the remote ones. */
@injectable()
export class SourcePathCommands implements EcbCommandContribution {
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(PathPrompt) protected readonly pathPrompt!: PathPrompt;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    commands(): EcbCommand[] {
        const { hosts } = this;
        const menu = [...FILES_SUBMENU, '3_paths'];
        const onPath = (kind: 'added' | 'remote', action: (path: SourcePath) => unknown) => async (given: unknown) => {
            const path = await this.pick(given, kind, this.sourcePaths.all.filter(kind === 'added' ? isAddedByUser : isRemote));
            await (path && action(path));
        };

        return [
            { id: 'ecb.sourcePaths.add', label: 'Add Source Path...', menu, execute: given => this.add(given) },
            {
                id: 'ecb.sourcePaths.addThis',
                label: 'Make This a Source Path...',
                menu,
                execute: async (...args) => this.addWithAlias(await this.targets.directory(...args))
            },
            {
                id: 'ecb.sourcePaths.remove',
                label: 'Remove Source Path',
                menu,
                execute: onPath('added', path => this.sourcePaths.remove(path))
            },
            { id: 'ecb.remote.connect', label: 'Connect', menu, execute: onPath('remote', ({ uri }) => hosts.reach(uri)) },
            {
                id: 'ecb.remote.disconnect',
                label: 'Disconnect',
                menu,
                execute: onPath('remote', ({ uri }) => hosts.disconnect(uri))
            }
        ];
    }

    /** A program may pass what an entry of the setting holds, which is a path or `{ path, alias }`. */
    protected async add(given: unknown): Promise<void> {
        const { path, alias } = isObject(given) ? given : { path: given, alias: undefined };
        const base = this.selected.highlighted;
        const value = base ? withSlash(locationOf(base)) : '~/';
        const isGiven = typeof path === 'string';
        const uri = isGiven
            ? this.sourcePaths.parse(path)
            : await this.pathPrompt.ask({ title: 'Add Source Path', value, base, offersFiles: false });
        // A remote path is not checked, because ECB connects to its host only when the user expands it.
        if (uri && uri.scheme !== SSH_SCHEME && !(await this.targets.lookUp(uri)).isDirectory) {
            throw new Error(`${locationOf(uri)} is not a directory.`);
        }
        await (uri && (isGiven ? this.save(uri, typeof alias === 'string' ? alias : '') : this.addWithAlias(uri)));
    }

    protected async addWithAlias(uri: URI): Promise<void> {
        const value = this.sourcePaths.at(uri)?.name ?? uri.path.base;
        const alias = await this.quickInput.input({
            title: `Name of ${locationOf(uri)}`,
            prompt: 'What the tree is to call it',
            value
        });
        if (alias !== undefined) {
            await this.save(uri, alias.trim());
        }
    }

    protected async save(uri: URI, alias: string): Promise<void> {
        const saved = this.sourcePaths.addForGood(uri, alias === uri.path.base ? undefined : alias || undefined);
        this.selected.select(uri);
        await saved;
    }

    protected async pick(given: unknown, kind: string, paths: readonly SourcePath[]): Promise<SourcePath | undefined> {
        const uri = this.targets.named(given);
        const named = paths.find(path => uri?.isEqual(path.uri));
        if (named) {
            return named;
        }
        if (uri || paths.length === 0) {
            throw new Error(uri ? `${locationOf(uri)} is no ${kind} source path.` : `There is no ${kind} source path.`);
        }
        const items = paths.map(path => ({ path, label: plainLabel(path.name), description: plainLabel(locationOf(path.uri)) }));
        return (await this.quickInput.showQuickPick(items, { placeholder: 'Which source path' }))?.path;
    }
}
