import type { IJSONSchema } from '@theia/core/lib/common/json-schema';

/** Checks a value against the limits of its schema. Theia's own validation checks only types and choices. */
export function isInRange(value: unknown, { minimum = -Infinity, maximum = Infinity, pattern }: IJSONSchema): boolean {
    if (typeof value === 'number') {
        return value >= minimum && value <= maximum;
    }
    return typeof value !== 'string' || pattern === undefined || new RegExp(pattern, 'u').test(value);
}

/** A sentence with the choices or the range of a setting, if it has any. */
export function allowedBy({ enum: choices, minimum, maximum }: IJSONSchema): string | undefined {
    if (choices) {
        return `It takes ${choices.map(choice => JSON.stringify(choice)).join(', ')}.`;
    }
    return minimum === undefined ? undefined : `It takes ${minimum} ${maximum === undefined ? 'or more' : `to ${maximum}`}.`;
}
