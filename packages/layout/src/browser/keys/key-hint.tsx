import { CommandRegistry } from '@theia/core';
import { KeybindingScope, KeySequence } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { createRoot } from '@theia/core/shared/react-dom/client';
import { PrefixKeybindingRegistry } from './prefix-keybinding-registry';

/** The names of the groups of commands, by the key that follows the prefix. */
const GROUPS: Record<string, string | undefined> = {
    b: 'Version control',
    c: 'Compile',
    d: 'Marks',
    f: 'Filter',
    g: 'Go to',
    h: 'HTML',
    i: 'Search',
    j: 'Find',
    l: 'Layout',
    m: 'Maximize',
    t: 'Tag',
    w: 'Window configurations',
    y: 'Symboldef and Relations'
};

interface Hint {
    key: string;
    label: string;
    leadsOn: boolean;
}

/** Once the prefix is pressed, this lists the keys that can follow, including those that the user has bound. */
@injectable()
export class KeyHint {
    @inject(PrefixKeybindingRegistry) protected readonly keybindings!: PrefixKeybindingRegistry;
    @inject(CommandRegistry) protected readonly commands!: CommandRegistry;

    start(): void {
        const root = createRoot(document.body.appendChild(document.createElement('div')));
        this.keybindings.onDidChangePending(keys => root.render(this.keybindings.prefixLength(keys) > 0 && this.render(keys)));
        window.addEventListener('pointerdown', () => this.keybindings.cancelPending(), true);
        window.addEventListener('blur', () => this.keybindings.cancelPending());
    }

    protected render(keys: KeySequence): React.ReactNode {
        return (
            <div className="ecb-key-hint" role="status" aria-label="Keys that can follow">
                <header>
                    {this.keybindings.acceleratorForSequence(keys, '+').map((key, index) => (
                        <kbd key={index}>{key}</kbd>
                    ))}
                    <span>Escape cancels</span>
                </header>
                <ul>
                    {this.hints(keys).map(({ key, label, leadsOn }) => (
                        <li key={key} className={leadsOn ? 'ecb-key-group' : undefined}>
                            <kbd className={key.length > 1 ? 'ecb-named-key' : undefined}>{key}</kbd> {label}
                        </li>
                    ))}
                </ul>
            </div>
        );
    }

    protected hints(pressed: KeySequence): Hint[] {
        const { keybindings } = this;
        const bindings = [KeybindingScope.DEFAULT, KeybindingScope.USER].flatMap(scope =>
            keybindings.getKeybindingsByScope(scope)
        );
        const nextKeys = bindings
            .map(binding => keybindings.resolveKeybinding(binding))
            .filter(keys => KeySequence.compare(pressed, keys) === KeySequence.CompareResult.PARTIAL)
            .map(keys => keys[pressed.length]);
        const hints = [...new Map(nextKeys.map(key => [key.toString(), key])).values()].flatMap(next => {
            const keys = [...pressed, next];
            const match = keybindings.matchKeybinding(keys);
            const accelerator = keybindings.acceleratorForKeyCode(next, '+');
            // A letter is shown in lower case, because a capital would suggest Shift.
            const key = accelerator.length === 1 ? accelerator.toLowerCase() : accelerator;
            if (match?.kind === 'partial') {
                const group = keybindings.prefixLength(keys) === keys.length ? 'ECB' : GROUPS[key];
                return { key, label: `${group ?? 'More'}…`, leadsOn: true };
            }
            const command = match && this.commands.getCommand(match.binding.command);
            return command && this.commands.isEnabled(command.id)
                ? { key, label: command.label ?? command.id, leadsOn: false }
                : [];
        });
        const rank = ({ key, leadsOn }: Hint): number => (leadsOn ? 0 : key.length === 1 ? 1 : 2);
        return hints.sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label));
    }
}
