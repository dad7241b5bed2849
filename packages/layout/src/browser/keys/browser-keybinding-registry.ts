import { BROWSER_KEYS } from '@ecb/core/lib/browser';
import { Disposable, DisposableCollection } from '@theia/core';
import { Keybinding, KeybindingRegistry, KeybindingScope, ScopedKeybinding } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { substituteKeys } from '../../common/keys/substitute-keys';
import { stepsOf } from './key-steps';

/**
 * Replaces the default keys of Theia, Monaco and plugins that a browser keeps for itself. No menu, hint or list offers such a key,
 * and its command gets a substitute. The key still does its old job if it reaches the page, since otherwise Chromium would
 * answer a habitual Ctrl+Shift+P, which only Firefox keeps, with its print dialog.
 */
@injectable()
export class BrowserKeybindingRegistry extends KeybindingRegistry {
    override getKeybindingsByScope(scope: KeybindingScope): ScopedKeybinding[] {
        return super.getKeybindingsByScope(scope).filter(isOffered);
    }

    override getKeybindingsForCommand(commandId: string): ScopedKeybinding[] {
        return super.getKeybindingsForCommand(commandId).filter(isOffered);
    }

    protected override doRegisterKeybinding(binding: Keybinding, scope = KeybindingScope.DEFAULT): Disposable {
        const registration = super.doRegisterKeybinding(binding, scope);
        // Theia gives a binding its scope only if it can parse the keys.
        if (!('scope' in binding) || isOffered({ ...binding, scope })) {
            return registration;
        }
        const keybinding = isStandInForF12(binding) ? 'f12' : substituteKeys(stepsOf(binding.keybinding), BROWSER_KEYS);
        return keybinding
            ? new DisposableCollection(
                  registration,
                  super.doRegisterKeybinding({ ...Keybinding.apiObjectify(binding), keybinding })
              )
            : registration;
    }
}

function isOffered(binding: ScopedKeybinding): boolean {
    const isKeptByBrowser = (): boolean => stepsOf(binding.keybinding).some(step => BROWSER_KEYS.includes(step));
    return binding.scope !== KeybindingScope.DEFAULT || !(isStandInForF12(binding) || isKeptByBrowser());
}

/** In a browser, Theia gives Go to Definition another key than F12, although browsers let the page have F12. */
function isStandInForF12({ command, keybinding }: Keybinding): boolean {
    return command === 'editor.action.revealDefinition' && keybinding === 'ctrlcmd+f11';
}
