// The questions about the parts of a tree and what they need of each other.
import { SourceText } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { FileHits, Hit } from '../../model/answers';
import { Part, Parts, SurveyedFile } from '../../model/overview';
import { hitAt } from '../../queries/hits';
import { conventionsOf } from '../../resolve/families';
import { Lookup } from '../../resolve/lookup';
import { pause } from '../../support/pause';
import { TreeFiles, treeFilesOf } from '../files/tree-files';
import { importGraphOf, TreeImport } from '../imports/import-graph';
import { Manifest, readManifests } from '../manifests/manifests';
import { packagesOf } from '../manifests/packages';
import { sizeOf } from '../survey';
import { isPackageFile } from './division';
import { Level, levelsOf } from './levels';
import { labelsOf } from './naming';
import { commonest, pathOfRegion, Region } from './region';

type Written = TreeImport['written'];

const MAX_DESCRIPTION = 300;

/** The parts of a tree, or of the part with the path `within`. The tree's own code comes first, with the largest part first. */
export async function partsOf(lookup: Lookup, tree: string, within?: string, signal?: AbortSignal): Promise<Parts> {
    const files = treeFilesOf(lookup, tree);
    await pause(signal);
    const level = files.derived(levelsOf).within(within);
    const { regions, whole } = level;
    const labels = labelsOf(regions, whole.place, files, files.derived(packagesOf));
    const parts = new Map(regions.map((region, at) => [region, { ...labels[at], ...partOf(region) }]));
    const isApart = ({ role }: Part): number => Number(role !== whole.role);
    const sorted = [...parts].sort(([, left], [, right]) => isApart(left) - isApart(right) || right.lines - left.lines);
    const declared = groupedBy(declaredDependencies(files, level), ({ from }) => from);
    const dependencies: Parts['dependencies'] = [];
    for (const [region, part] of sorted) {
        const counts = new Map(declared.get(region)?.map(({ to }) => [to, 0]));
        for await (const { byRegion } of importsOutOf(lookup, files, level, region, signal)) {
            byRegion.forEach((lines, to) => counts.set(to, (counts.get(to) ?? 0) + lines.size));
        }
        for (const [to, imports] of [...counts].sort((left, right) => right[1] - left[1])) {
            const { name } = parts.get(to)!;
            part.dependsOn.push(name);
            dependencies.push({ from: part.name, to: name, imports });
        }
    }
    return {
        parts: sorted.map(([, part]) => part),
        dependencies,
        brokenManifests: files.derived(readManifests).broken,
        blindSpot: blindSpotOf(level)
    };
}

/** The imports behind a dependency, or else the line of the manifest that declares it. It yields for each file that it looks at. */
export async function* importsBetween(
    lookup: Lookup,
    tree: string,
    { from, to, within }: { from: string; to: string; within?: string },
    signal?: AbortSignal
): AsyncGenerator<FileHits | undefined> {
    const files = treeFilesOf(lookup, tree);
    const level = files.derived(levelsOf).within(within);
    const [start, end] = [level.at(from), level.at(to)];
    const hitsIn = (file: string, find: (source: SourceText) => Hit[]): FileHits | undefined => {
        const path = files.absolute(file);
        const read = lookup.catalog.sources.textOf(path);
        return read && { path, language: read.language?.id, hits: find(new SourceText(normalizeLineEnds(read.text))) };
    };
    let hasImports = false;
    for await (const { file, byRegion } of start && end ? importsOutOf(lookup, files, level, start, signal) : []) {
        const lines = byRegion.get(end!);
        hasImports ||= lines !== undefined;
        yield lines && hitsIn(file.path, source => hitsOfImports(source, lines));
    }
    for (const { requirement, ...edge } of hasImports ? [] : declaredDependencies(files, level)) {
        if (edge.from === start && edge.to === end) {
            const span = requirement.locate();
            yield hitsIn(requirement.file, source => [hitAt(source, span.start, span.end - span.start)]);
        }
    }
}

function blindSpotOf({ regions, whole }: Level): string | undefined {
    const own = regions.filter(({ role, manifest }) => role === whole.role && !manifest);
    if (own.filter(({ shape, files }) => shape === 'file' && isPackageFile(files[0])).length > 1) {
        return 'The files of one package use each other without imports, so those dependencies are missing.';
    }
    const usesNamespaces = ({ language }: SurveyedFile): boolean => conventionsOf(language).importTarget === 'namespace';
    return own.filter(({ files }) => commonest(files, usesNamespaces)).length > 1
        ? 'A file can use an outer namespace or a global import without naming it, so some dependencies may be missing.'
        : undefined;
}

function partOf(region: Region): Omit<Part, 'name' | 'kind'> {
    const { shape, files, role, manifest } = region;
    const description = manifest?.description;
    return {
        path: pathOfRegion(region),
        role,
        ...sizeOf(files.filter(file => file.role === role)),
        description: description?.slice(MAX_DESCRIPTION) ? `${description.slice(0, MAX_DESCRIPTION)}…` : description,
        dependsOn: [],
        hasParts: shape !== 'file' && files.length > 1
    };
}

/** The imports of a region's files that lead into other regions. A test within a part of the source does not speak for that part. */
async function* importsOutOf(
    { catalog }: Lookup,
    files: TreeFiles,
    level: Level,
    region: Region,
    signal: AbortSignal | undefined
): AsyncGenerator<{ file: SurveyedFile; byRegion: Map<Region, Set<Written>> }> {
    const graph = importGraphOf(files, catalog);
    for (const file of region.files.filter(({ role }) => role === region.role)) {
        const byRegion = new Map<Region, Set<Written>>();
        for (const { written, targets } of await graph.importsOf(file)) {
            const to = level.holding(targets);
            if (to && to !== region) {
                remembered(byRegion, to, () => new Set<Written>()).add(written);
            }
        }
        yield { file, byRegion };
        await pause(signal);
    }
}

function declaredDependencies(
    files: TreeFiles,
    level: Level
): { from: Region; to: Region; requirement: Manifest['requires'][number] }[] {
    const packages = files.derived(packagesOf);
    const regions = new Map<Manifest | undefined, Region | undefined>();
    for (const [manifest, own] of packages.files) {
        const region = level.regions.find(each => each.manifest === manifest);
        regions.set(manifest, region ?? level.holding(own.filter(({ role }) => role === 'source')));
    }
    return [...packages.files.keys()].flatMap(manifest =>
        manifest.requires.flatMap(requirement => {
            const [from, to] = [regions.get(manifest), regions.get(packages.required(manifest, requirement))];
            return from && to && from !== to ? { from, to, requirement } : [];
        })
    );
}

function hitsOfImports(source: SourceText, imports: ReadonlySet<Written>): Hit[] {
    const hits: Hit[] = [];
    const names = new Set<string>();
    for (const each of imports) {
        if (typeof each === 'string') {
            names.add(each);
        } else {
            const at = Math.min(source.startOfLine(each.line) + each.character, source.endOfLine(each.line));
            hits.push(hitAt(source, at, Math.min(each.length, source.endOfLine(each.line) - at)));
        }
    }
    for (const { 0: line, 1: name, index } of names.size > 0
        ? source.text.matchAll(/^[ \t]*[#@]?[ \t]*(?:include\w*|import)[ \t]*[<"]?([^<>"\n;]+)/gm)
        : []) {
        if (names.delete(name)) {
            hits.push(hitAt(source, index + line.length - name.length, name.length));
        }
    }
    return hits;
}
