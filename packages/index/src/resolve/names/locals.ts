import { Local, Scopes } from '@ecb/tags';
import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { SourceUnit } from '../text/source-unit';
import { Usage } from './name-ranking';

const byName = new WeakMap<Scopes, Map<string, Local[]>>();

export function localsByName(scopes: Scopes): ReadonlyMap<string, Local[]> {
    return remembered(byName, scopes, () => groupedBy(scopes.locals, local => local.name));
}

/** Among the locals of one name, the one that this name means at an offset where it has no receiver. */
export function localAmong(locals: readonly Local[], unit: SourceUnit, at: number, form: Usage['form']): Local | undefined {
    const { declaresAfterValue } = unit.conventions;
    let best: Local | undefined;
    for (const local of locals) {
        const isVisible =
            form !== 'elaborated' &&
            isInScope(local, at) &&
            (form !== 'type' || local.role === 'type') &&
            !(declaresAfterValue && local.value && local.value.start <= at && at < local.value.end);
        best = isVisible && (!best || hides(local, best, at)) ? local : best;
    }
    return best;
}

export function localDeclaredAmong(locals: readonly Local[], at: number): Local | undefined {
    return locals.find(local => local.at === at && local.role !== 'attribute');
}

export function isInScope({ role, scope }: Local, offset: number): boolean {
    return role !== 'attribute' && scope.start <= offset && offset <= scope.end;
}

/** Whether a local hides another of its name at an offset. */
export function hides(local: Local, other: Local, offset: number): boolean {
    const growth = other.scope.end - other.scope.start - (local.scope.end - local.scope.start);
    return growth > 0 || (growth === 0 && local.at <= offset && local.at > other.at);
}
