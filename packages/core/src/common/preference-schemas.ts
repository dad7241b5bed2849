import { PreferenceDataProperty, PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

/** One of some values, each with its description. The first is the default. */
export function choice(description: string, values: Record<string, string>): PreferenceDataProperty {
    const names = Object.keys(values);
    return { type: 'string', enum: names, enumDescriptions: Object.values(values), default: names[0], description };
}

/** The settings `ecb.GROUP.NAME`. */
export function preferenceGroup(group: string, properties: Record<string, PreferenceDataProperty>): PreferenceSchema {
    const named = Object.entries(properties).map(([name, property]) => [`ecb.${group}.${name}`, property] as const);
    return { scope: PreferenceScope.Workspace, properties: Object.fromEntries(named) };
}
