import { uriOf, visibleText } from '@ecb/core/lib/browser';
import type { Part, Parts, Role, Survey } from '@ecb/index/lib/model/overview';
import { counted } from '@ecb/index/lib/support/wording';
import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { dividedParts, nameSeenFrom, ROLE_NAMES, roundedCount } from '../../common/overview-wording';
import { OverviewLinks, uriOfPart } from '../overview-links';
import { OverviewModel } from '../overview-model';
import { Link, Note, Section } from './section';

const FIRST_PARTS = 8;
const MAX_PARTS = 300;
const MAX_NAMES_IN_ROW = 5;
const MAX_BROKEN_MANIFESTS = 5;

interface Props {
    tree: URI;
    model: OverviewModel;
    links: OverviewLinks;
}

/** The tree's own parts with their sizes and dependencies, and below them what is set apart. */
export function PartsSection(props: Props): React.ReactNode {
    const { tree, model, links } = props;
    const graph = <Link onFollow={() => links.leaveFor('ecb.map.parts', tree)}>Show as a graph</Link>;
    const hasDependencies = Boolean(model.findings.partsOf?.answer?.value.dependencies.length);
    return (
        <Section
            title="Parts"
            level="h2"
            aside={hasDependencies && graph}
            finding={model.findings.partsOf}
            waiting="Reading the tree…"
        >
            {(value, isIndexing) => {
                const { own, apart } = dividedParts(value.parts);
                return (
                    <>
                        {own.length > 0 && <PartsTable {...props} own={own} all={value} />}
                        {own.length === 0 && (
                            <Note>{isIndexing ? 'Reading the tree…' : 'This tree has no source code of its own.'}</Note>
                        )}
                        <SetApart {...props} apart={apart} roles={model.findings.survey?.answer?.value.roles ?? []} />
                        <BrokenManifests {...props} manifests={value.brokenManifests} />
                    </>
                );
            }}
        </Section>
    );
}

function PartsTable({ tree, model, links, own, all }: Props & { own: Part[]; all: Parts }): React.ReactNode {
    const [showsAll, setShowsAll] = React.useState(model.view.showsAllParts);
    // A button that hides only one or two rows would take as much room as they do.
    const canFold = own.length > FIRST_PARTS + 2;
    const shown = own.slice(0, canFold && !showsAll ? FIRST_PARTS : MAX_PARTS);
    const byName = new Map(all.parts.map(part => [part.name, part]));
    const dependenciesOf = (from: Part): React.ReactNode => {
        const used = all.dependencies.filter(edge => edge.from === from.name).sort((left, right) => right.imports - left.imports);
        const more = used.length - MAX_NAMES_IN_ROW;
        return (
            <>
                {used.slice(0, MAX_NAMES_IN_ROW).map(({ to, imports }) => (
                    <Link
                        key={to}
                        className="ecb-overview-chip"
                        hint={imports > 0 ? `List the ${counted(imports, 'import')}` : 'Show the line of the manifest'}
                        onFollow={() => links.listImports(tree, from, byName.get(to)!)}
                    >
                        {visibleText(nameSeenFrom(from.name, to))}
                    </Link>
                ))}
                {more > 0 && (
                    <Link hint="Show them in the graph" onFollow={() => links.leaveFor('ecb.map.parts', uriOfPart(tree, from))}>
                        {more} more
                    </Link>
                )}
            </>
        );
    };
    return (
        <>
            <table className={`ecb-overview-parts ${own.some(part => part.description) ? 'ecb-overview-described' : ''}`}>
                <thead>
                    <tr>
                        <th scope="col">Part</th>
                        <th scope="col">Lines</th>
                        {all.dependencies.length > 0 && <th scope="col">Depends on</th>}
                    </tr>
                </thead>
                <tbody>
                    {shown.map(part => (
                        <tr key={part.name}>
                            <th scope="row">
                                <span className={codicon(iconOf(part))} title={part.kind} aria-hidden />
                                <Link hint={`${part.path} (${part.kind})`} onFollow={() => links.openPart(tree, part)}>
                                    {visibleText(part.name)}
                                </Link>
                                {part.description && <small title={part.description}>{part.description}</small>}
                            </th>
                            <td>
                                <Link
                                    className="ecb-overview-size"
                                    hint={`${counted(part.lines, 'line')} in ${counted(part.files, 'file')}. Show on the map`}
                                    onFollow={() => links.leaveFor('ecb.map.treemap', uriOfPart(tree, part))}
                                >
                                    <span>{roundedCount(part.lines)}</span>
                                    <span className="ecb-overview-track">
                                        <span style={{ width: `${(100 * part.lines) / Math.max(own[0].lines, 1)}%` }} />
                                    </span>
                                </Link>
                            </td>
                            {all.dependencies.length > 0 && <td>{dependenciesOf(part)}</td>}
                        </tr>
                    ))}
                </tbody>
            </table>
            {canFold && (
                <button aria-expanded={showsAll} onClick={() => setShowsAll((model.view.showsAllParts = !showsAll))}>
                    {showsAll
                        ? 'Show fewer parts'
                        : `Show ${own.length > MAX_PARTS ? `${MAX_PARTS} of` : 'all'} ${counted(own.length, 'part')}`}
                </button>
            )}
        </>
    );
}

function iconOf({ kind }: Part): string {
    return kind === 'directory' ? 'folder' : kind === 'files' ? 'files' : kind === 'file' ? 'file-code' : 'package';
}

function SetApart({ tree, links, apart, roles }: Props & { apart: Map<Role, Part[]>; roles: Survey['roles'] }): React.ReactNode {
    const others = roles.filter(({ role }) => role !== 'source');
    const elsewhere = (role: Role, files: number): React.ReactNode => {
        const rest = files - apart.get(role)!.reduce((sum, part) => sum + part.files, 0);
        return rest > 0 && <span>{rest === files ? 'within' : `and ${counted(rest, 'file')} within`} other parts</span>;
    };
    return (
        others.length > 0 && (
            <>
                <Note>These files are set apart, and do not count in the lists below.</Note>
                <dl className="ecb-overview-apart">
                    {others.map(({ role, files, lines }) => (
                        <div key={role}>
                            <dt>{ROLE_NAMES[role]}</dt>
                            <dd>
                                <Link
                                    hint="Show on the map"
                                    className="ecb-overview-quiet"
                                    onFollow={() => links.leaveFor('ecb.map.treemap', tree)}
                                >
                                    {lines < 1000 ? counted(lines, 'line') : `${roundedCount(lines)} lines`} in{' '}
                                    {counted(files, 'file')}
                                </Link>
                                {apart
                                    .get(role)!
                                    .slice(0, MAX_NAMES_IN_ROW)
                                    .map(part => (
                                        <Link key={part.name} hint={part.path} onFollow={() => links.openPart(tree, part)}>
                                            {visibleText(part.name)}
                                        </Link>
                                    ))}
                                {apart.get(role)!.length > MAX_NAMES_IN_ROW && (
                                    <span>and {apart.get(role)!.length - MAX_NAMES_IN_ROW} more</span>
                                )}
                                {elsewhere(role, files)}
                            </dd>
                        </div>
                    ))}
                </dl>
            </>
        )
    );
}

function BrokenManifests({ tree, links, manifests }: Props & { manifests: Parts['brokenManifests'] }): React.ReactNode {
    const more = manifests.length - MAX_BROKEN_MANIFESTS;
    return (
        <>
            {manifests.slice(0, MAX_BROKEN_MANIFESTS).map(({ path, reason }) => (
                <Note key={path} icon="warning">
                    <Link onFollow={() => links.openFile(uriOf(path))}>
                        {visibleText(tree.relative(uriOf(path))?.toString() ?? path)}
                    </Link>{' '}
                    was passed over, because {reason}
                </Note>
            ))}
            {more > 0 && <Note>ECB has passed over {counted(more, 'more manifest')}.</Note>}
        </>
    );
}
