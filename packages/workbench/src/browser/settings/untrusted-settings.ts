import { PreferenceService, PreferenceUtils } from '@theia/core';
import { interfaces } from '@theia/core/shared/inversify';
import { createTerminalPreferences, TerminalPreferences } from '@theia/terminal/lib/common/terminal-preferences';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import {
    createWorkspaceTrustPreferences,
    WorkspaceTrustPreferences
} from '@theia/workspace/lib/common/workspace-trust-preferences';

const TRUST_SETTING = /^security\.workspace\.trust\./;
const PROGRAM_SETTING = /^terminal\.integrated\.(shell|shellArgs|profiles|defaultProfile)\./;

/** Takes the settings about trust from the user alone. Theia would let a tree's own settings declare the tree trusted. */
export function userTrustPreferences({ container }: interfaces.Context): WorkspaceTrustPreferences {
    const preferences = container.get<PreferenceService>(PreferenceService);
    return ignoringWorkspace(createWorkspaceTrustPreferences(preferences), preferences, name => TRUST_SETTING.test(name));
}

/**
 * Ignores an untrusted tree's settings for the terminal's program. They can name any program, and `${command:…}` in a profile
 * runs as soon as it is read.
 */
export function trustedTerminalPreferences({ container }: interfaces.Context): TerminalPreferences {
    const preferences = container.get<PreferenceService>(PreferenceService);
    const trust = container.get(WorkspaceTrustService);
    let trusted = false;
    void trust.getWorkspaceTrust().then(initial => (trusted = initial));
    trust.onDidChangeWorkspaceTrust(current => (trusted = current));
    return ignoringWorkspace(createTerminalPreferences(preferences), preferences, name => !trusted && PROGRAM_SETTING.test(name));
}

function ignoringWorkspace<T extends object>(
    fromAllScopes: T,
    preferences: PreferenceService,
    applies: (name: string) => boolean
): T {
    // Theia's own proxy cannot be the target: its property descriptors break the rules that proxies check.
    return new Proxy({} as T, {
        get(_, name): unknown {
            if (typeof name !== 'string' || !applies(name)) {
                return Reflect.get(fromAllScopes, name);
            }
            const { defaultValue, globalValue } = preferences.inspect(name) ?? {};
            return globalValue === undefined ? defaultValue : PreferenceUtils.merge(defaultValue, globalValue);
        }
    });
}
