import type { DiagramEdge, DiagramNode } from '@ecb/core/lib/common/diagram/diagram';
import type { Part, Parts } from '@ecb/index/lib/model/overview';
import { counted, listed } from '@ecb/index/lib/support/wording';
import { rolesText } from '../treemap/wording';
import { layersOf } from './layers';
import { orderedGroups } from './ordering';
import { sharedPrefix, withoutPrefix } from './shared-prefix';
import { hiddenLinks, Hiding } from './thinning';

const MAX_PARTS = 300;
/** The layout of more arrows would take too long, and nobody could follow them. */
export const MAX_ARROWS = 600;

/** More parts than this get small boxes, which show only their names. */
const MAX_LARGE_BOXES = 24;

/** A shorter bar would look like a speck. */
const LEAST_SHARE = 0.03;

const ICONS: Record<string, string | undefined> = { file: 'file', files: 'files', directory: 'folder' };

export interface PartNode extends DiagramNode {
    part: Part;
}

export interface PartEdge extends DiagramEdge {
    user: Part;
    used: Part;
}

export interface PartsChoices {
    /** Whether tests, examples, documentation, and vendored and generated code are shown. */
    showsSetApart: boolean;
    showsAllArrows: boolean;
}

export interface PartsDrawing {
    shape: 'layers' | 'compact';
    nodes: PartNode[];
    edges: PartEdge[];
    /** The parts that are hidden unless they are asked for. */
    setApart: number;
    /** The arrows that are hidden unless they are asked for. */
    thinnedOut: number;
    remarks: string[];
}

/** The graph of some parts, in layers. The nodes' ids are the parts' paths. */
export function partsDrawing({ parts, dependencies, brokenManifests }: Parts, choices: PartsChoices): PartsDrawing {
    const sources = parts.filter(({ role }) => role === 'source');
    // Within a folder of tests nothing is source, and so nothing is set apart.
    const setApart = sources.length > 0 ? parts.length - sources.length : 0;
    const wanted = choices.showsSetApart || setApart === 0 ? parts : sources;
    const shown = wanted.toSorted((one, other) => other.lines - one.lines).slice(0, MAX_PARTS);
    const numbers = new Map(shown.map(({ name }, index) => [name, index]));
    const links = dependencies
        .filter(({ from, to }) => from !== to && numbers.has(from) && numbers.has(to))
        .map(({ from, to, imports }) => ({
            from: numbers.get(from)!,
            to: numbers.get(to)!,
            imports,
            weight: Math.max(0.5, imports)
        }));
    const groups = orderedGroups(shown.length, links);
    const order = groups.flat();
    const places = new Map(order.map((node, place) => [node, place]));
    const cycles = groups.filter(group => group.length > 1);
    const inCycles = new Set(cycles.flat());
    const thinned = hiddenLinks(groups, links);
    const hidden = choices.showsAllArrows && links.length <= MAX_ARROWS ? new Map<unknown, Hiding>() : thinned;
    const layers = layersOf(
        order,
        links.filter(link => !hidden.has(link))
    );
    const shape = shown.length > MAX_LARGE_BOXES ? 'compact' : 'layers';
    const prefix = shape === 'compact' ? sharedPrefix(shown.map(({ name }) => name)) : undefined;
    const nodes = shown.map((part, index): PartNode => {
        const { name, path, kind, role, files, lines, description } = part;
        const isSetApart = setApart > 0 && role !== 'source';
        const facts = `${name}: ${kind} at ${path}, ${counted(files, 'file')}, ${counted(lines, 'line')}`;
        return {
            id: path,
            label: name,
            shortLabel: withoutPrefix(name, prefix),
            detail: [counted(lines, 'line'), isSetApart && rolesText([role])].filter(Boolean).join(', '),
            tooltip: [facts, description].filter(Boolean).join('\n'),
            icon: `codicon codicon-${ICONS[kind] ?? 'package'}`,
            isFaint: isSetApart,
            isInCycle: inCycles.has(index),
            share: lines > shown[0].lines * LEAST_SHARE ? lines / shown[0].lines : undefined,
            layer: layers[index],
            part
        };
    });
    const edges = links.map((link): PartEdge => {
        const [user, used] = [shown[link.from], shown[link.to]];
        return {
            from: user.path,
            to: used.path,
            count: link.imports,
            detail: link.imports > 0 ? counted(link.imports, 'import') : 'only declared in a manifest',
            closesCycle: places.get(link.from)! > places.get(link.to)!,
            isHidden: hidden.has(link),
            user,
            used
        };
    });
    // The remarks go into a copied graph, which must not give away where the tree lies on this machine.
    const nameOf = (path: string): string => path.split(/[\\/]/).slice(-2).join('/');
    const broken = brokenManifests.map(({ path, reason }) => `${nameOf(path)} (${reason.replace(/\.$/, '')})`);
    const remarks = [
        wanted.length > shown.length && `Only the ${MAX_PARTS} largest of ${counted(wanted.length, 'part')} are shown.`,
        shown.length > 1 && links.length === 0 && 'ECB has found no dependency between these parts.',
        cycles.length > 0 && `${inCycles.size} parts are in ${cycles.length === 1 ? 'a cycle' : `${cycles.length} cycles`}.`,
        hidden.size > 0 && hidingRemark([...hidden.values()], links.length),
        prefix && `The boxes leave out the prefix “${prefix}”.`,
        wanted !== parts && setApartRemark(parts),
        broken.length > 0 && `ECB has passed over ${counted(broken.length, 'broken manifest')}: ${listed(broken)}.`
    ];
    return {
        shape,
        nodes,
        edges,
        setApart,
        thinnedOut: thinned.size,
        remarks: remarks.filter(remark => typeof remark === 'string')
    };
}

function hidingRemark(reasons: readonly Hiding[], all: number): string {
    const implied = reasons.filter(reason => reason === 'implied').length;
    const weak = reasons.length - implied;
    const kinds = [
        implied > 0 && `${implied.toLocaleString('en')} that a chain of arrows implies`,
        weak > 0 && `${weak.toLocaleString('en')} with comparatively few imports`
    ];
    return `Of ${counted(all, 'arrow')}, the picture leaves out ${kinds.filter(Boolean).join(' and ')}.`;
}

function setApartRemark(parts: readonly Part[]): string {
    const roles = parts.map(({ role }) => role).filter(role => role !== 'source');
    return `${counted(roles.length, 'part')} with ${rolesText([...new Set(roles)])} ${roles.length === 1 ? 'is' : 'are'} set apart.`;
}
