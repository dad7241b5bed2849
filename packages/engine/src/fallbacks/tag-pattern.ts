import { SourceError } from '@ecb/tags/lib/model/source-error';
import type { TagKind } from '@ecb/tags/lib/model/tag';

export const PATTERN_KINDS: TagKind[] = ['function', 'type', 'variable', 'module', 'macro', 'include', 'section', 'region'];

/** One entry of the setting `ecb.fallback.patterns`. */
export interface TagPattern {
    regexp: string;
    kind?: TagKind;
    specifier?: string;
    level?: number;
    ignoreCase?: boolean;
    extensions?: string[];
}

const isString = (value: unknown): boolean => typeof value === 'string';

const FIELDS = new Map<string, [isValid: (value: unknown) => boolean, expected: string]>([
    ['regexp', [isString, 'a string']],
    ['kind', [value => PATTERN_KINDS.includes(value as TagKind), `one of ${PATTERN_KINDS.join(', ')}`]],
    ['specifier', [isString, 'a string']],
    ['level', [value => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 100, 'a whole number from 1 to 100']],
    ['ignoreCase', [value => typeof value === 'boolean', 'true or false']],
    ['extensions', [value => Array.isArray(value) && value.every(isString), 'a list of strings']]
]);

/** Checks the setting and throws if it is faulty. Theia only underlines a faulty setting, and still passes it on. */
export function checkedPatterns(setting: unknown): TagPattern[] {
    if (!Array.isArray(setting)) {
        throw new SourceError('ecb.fallback.patterns is not a list');
    }
    return setting.map((entry: unknown, index) => {
        const fault = faultOf(entry);
        if (fault) {
            throw new SourceError(`entry ${index + 1} of ecb.fallback.patterns ${fault}`);
        }
        return entry as TagPattern;
    });
}

function faultOf(entry: unknown): string | undefined {
    if (!entry || typeof entry !== 'object' || !('regexp' in entry)) {
        return 'is not an object with a "regexp"';
    }
    for (const [key, value] of Object.entries(entry)) {
        const field = FIELDS.get(key);
        if (!field?.[0](value)) {
            return field ? `has a "${key}" that is not ${field[1]}` : `has the unknown key "${key}"`;
        }
    }
    return undefined;
}
