import { isObject } from '@theia/core';
import { migrationsOf, RenamedSetting } from './renamed-settings';

/** The site's settings under their latest names. A setting for one language gets a flat name, such as `[c].ecb.methods.sync`. */
export function siteValues(given: Record<string, unknown>, renames: readonly RenamedSetting[]): Record<string, unknown> {
    const values = Object.fromEntries(
        Object.entries(given).flatMap(([key, value]) =>
            /^\[.*\]$/.test(key) && isObject(value)
                ? Object.entries(value).map(([name, inner]) => [`${key}.${name}`, inner] as const)
                : [[key, value] as const]
        )
    );
    for (const { from, to, value, isSuperseded } of migrationsOf(values, renames)) {
        delete values[from];
        values[to] = isSuperseded ? values[to] : value;
    }
    return values;
}
