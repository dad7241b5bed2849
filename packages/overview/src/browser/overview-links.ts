import {
    EditWindows,
    EngineService,
    errorText,
    keyLabelsOf,
    pathOf,
    PlaceJumps,
    plainMessage,
    ResultLists,
    uriOf
} from '@ecb/core/lib/browser';
import type { Definition } from '@ecb/index/lib/model/definition';
import type { Part } from '@ecb/index/lib/model/overview';
import { CommandRegistry, MessageService, URI } from '@theia/core';
import { KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';

export const SHOW_OVERVIEW = 'ecb.overview.show';

/** What the links of the overview do. */
@injectable()
export class OverviewLinks {
    @inject(CommandRegistry) protected readonly commands!: CommandRegistry;
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(ResultLists) protected readonly results!: ResultLists;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(MessageService) protected readonly messages!: MessageService;

    has(command: string): boolean {
        return this.commands.getCommand(command) !== undefined;
    }

    /** One entry for each key press that runs a command. */
    keysOf(command: string): string[] {
        return keyLabelsOf(this.keybindings, command);
    }

    run(command: string, ...args: unknown[]): void {
        this.report(this.commands.executeCommand(command, ...args));
    }

    /** Runs a command that opens a tab. */
    leaveFor(command: string, ...args: unknown[]): void {
        this.leave(() => this.commands.executeCommand(command, ...args));
    }

    openFile(uri: URI): void {
        this.leave(() => this.editWindows.open(uri, {}));
    }

    openDefinition(definition: Definition): void {
        const uri = uriOf(definition.path);
        this.leave(() => (definition.specifier === 'file' ? this.editWindows.open(uri, {}) : this.jumps.go(uri, definition)));
    }

    /** A directory is selected in the file windows, and a file is opened. */
    openPart(tree: URI, part: Part): void {
        const open = (): Promise<unknown> => this.editWindows.open(uriOfPart(tree, part), {});
        return part.kind === 'file' ? this.leave(open) : this.report(open());
    }

    listImports(tree: URI, from: Part, to: Part): void {
        this.report(
            this.results.show({
                title: `Imports of ${to.name} in ${from.name}`,
                run: async (add, token) => {
                    const gaps = await this.engine.stream('importsBetween', [pathOf(tree), from.path, to.path], add, token);
                    return gaps.map(gap => gap.message).join(' ') || undefined;
                }
            })
        );
    }

    /** The start page disappears behind the first tab, so the overview first becomes a tab to which the reader can return. */
    protected leave(open: () => Promise<unknown>): void {
        this.report(this.commands.executeCommand(SHOW_OVERVIEW).then(open));
    }

    protected report(work: Promise<unknown>): void {
        work.catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
    }
}

export function uriOfPart(tree: URI, { path }: Part): URI {
    return tree.resolve(path).normalizePath();
}
