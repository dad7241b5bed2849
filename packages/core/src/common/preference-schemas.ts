import { PreferenceDataProperty, PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

/** A setting that takes one of the given values, each of which comes with its description. The first value is the default. */
export function choice(description: string, values: Record<string, string>): PreferenceDataProperty {
    const names = Object.keys(values);
    return { type: 'string', enum: names, enumDescriptions: Object.values(values), default: names[0], description };
}

/** A setting that is on or off. */
export function flag(isOnByDefault: boolean, description: string): PreferenceDataProperty {
    return { type: 'boolean', default: isOnByDefault, description };
}

/** A setting that holds a number. The arguments are its default, its range with an optional upper end, and its description. */
export function quantity(usual: number, [minimum, maximum]: [number, number?], description: string): PreferenceDataProperty {
    return { type: 'number', default: usual, minimum, ...(maximum !== undefined && { maximum }), description };
}

/** A setting that holds a list of strings. */
export function strings(defaults: string[], markdownDescription: string): PreferenceDataProperty {
    return { type: 'array', items: { type: 'string' }, default: defaults, markdownDescription };
}

/** The schema of the settings `ecb.GROUP.NAME`, with one setting for each NAME in `properties`. */
export function preferenceGroup(group: string, properties: Record<string, PreferenceDataProperty>): PreferenceSchema {
    const named = Object.entries(properties).map(([name, property]) => [`ecb.${group}.${name}`, property] as const);
    return { scope: PreferenceScope.Workspace, properties: Object.fromEntries(named) };
}
