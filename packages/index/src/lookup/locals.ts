import { Local, Scopes } from '@ecb/tags';
import { addTo } from '../add-to';
import { Use } from './use';

const byName = new WeakMap<Scopes, Map<string, Local[]>>();

/** The local that a name without a receiver means, if any does. */
export function localFor({ unit, name, at, form }: Use, scopes: Scopes): Local | undefined {
    const startsAfterValue = unit.conventions.family === 'go' || unit.conventions.family === 'rust';
    let best: Local | undefined;
    for (const local of form === 'elaborated' ? [] : localsNamed(scopes, name)) {
        const isVisible =
            isInScope(local, at) &&
            (form !== 'type' || local.role === 'type') &&
            !(startsAfterValue && local.value && local.value.start <= at && at < local.value.end);
        best = isVisible && (!best || hides(local, best, at)) ? local : best;
    }
    return best;
}

export function localDeclaredBy({ name, at }: Use, scopes: Scopes): Local | undefined {
    return localsNamed(scopes, name).find(local => local.at === at && local.role !== 'attribute');
}

export function isInScope({ role, scope }: Local, offset: number): boolean {
    return role !== 'attribute' && scope.start <= offset && offset <= scope.end;
}

/** Whether a local hides another of its name at an offset. */
export function hides(local: Local, other: Local, offset: number): boolean {
    const growth = other.scope.end - other.scope.start - (local.scope.end - local.scope.start);
    return growth > 0 || (growth === 0 && local.at <= offset && local.at > other.at);
}

function localsNamed(scopes: Scopes, name: string): readonly Local[] {
    let locals = byName.get(scopes);
    if (!locals) {
        byName.set(scopes, (locals = new Map<string, Local[]>()));
        for (const local of scopes.locals) {
            addTo(locals, local.name, local);
        }
    }
    return locals.get(name) ?? [];
}
