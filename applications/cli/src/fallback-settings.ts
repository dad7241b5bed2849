import type { FallbackSettings } from '@ecb/engine';
import { readSource } from '@ecb/index';
import { parse } from 'jsonc-parser';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import * as path from 'node:path';

type Values = Record<string, unknown> | undefined;

/** The user's settings `ecb.fallback.*` for a language. A block such as `"[zig]"` overrides the general values, as in the IDE. */
export function fallbackSettings(languageId: string): FallbackSettings {
    const file = path.join(process.env.THEIA_CONFIG_DIR || path.join(homedir(), '.ecb'), 'settings.json');
    const general = existsSync(file) ? (parse(readSource({ path: file, language: 'none' }).text) as Values) : undefined;
    const blocks = Object.entries(general ?? {}).flatMap(([key, block]) =>
        key.includes(`[${languageId}]`) ? [block as Values] : []
    );
    const values = Object.assign({}, general, ...blocks) as Record<string, unknown>;
    return {
        ctags: values['ecb.fallback.ctags'] !== false,
        regexps: values['ecb.fallback.regexps'] !== false,
        patterns: values['ecb.fallback.patterns'] ?? []
    };
}
