import { EcbCommandContribution } from '@ecb/core/lib/browser';
import { ContributionProvider } from '@theia/core';
import { KeybindingRegistry, KeybindingScope, ScopedKeybinding } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable, named } from '@theia/core/shared/inversify';

/**
 * Chooses the one key that menus and the palette show for a command, so that it is the key that the manual teaches. Theia would
 * show the key that was bound last, and in a menu none at all while the command is disabled or the editor lacks the focus.
 */
@injectable()
export class ShownKeys {
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(ContributionProvider)
    @named(EcbCommandContribution)
    protected readonly contributions!: ContributionProvider<EcbCommandContribution>;

    protected twins: Map<string, string | undefined> | undefined;

    /** `context` is the element for which a context menu opens. */
    of(command: string, context?: HTMLElement): ScopedKeybinding | undefined {
        this.twins ??= new Map(
            this.contributions.getContributions().flatMap(each => each.commands().map(({ id, sameAs }) => [id, sameAs] as const))
        );
        const twin = this.twins.get(command);
        const own = this.keybindings.getKeybindingsForCommand(command);
        const worksHere = ({ when }: ScopedKeybinding): boolean => !when || this.contextKeys.match(when, context);
        return (
            own.find(({ scope }) => scope !== KeybindingScope.DEFAULT) ??
            (twin ? this.of(twin, context) : undefined) ??
            own.find(({ when }) => !when) ??
            own.find(worksHere) ??
            // Outside its window, such a key does something else. F4, for example, adds a source path only in Directories.
            own.find(({ when }) => !when?.includes('ecbWindow'))
        );
    }
}
