import { TagLooks, uriOf, visibleText } from '@ecb/core/lib/browser';
import type { Definition } from '@ecb/index/lib/model/definition';
import { MAX_RANKED_USES_IN_FILE, MostUsed } from '@ecb/index/lib/model/rankings';
import { counted } from '@ecb/index/lib/support/wording';
import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { qualifiedName } from '../../common/overview-wording';
import { OverviewLinks } from '../overview-links';
import { OverviewModel } from '../overview-model';
import { Link, Note, Section } from './section';

const FIRST_ENTRY_POINTS = 10;

interface Props {
    tree: URI;
    model: OverviewModel;
    links: OverviewLinks;
    looks: TagLooks;
}

/** The lists under "Where to start": the entry points, and what is changed and used most. */
export function StartingPoints(props: Props): React.ReactNode {
    const { model, links } = props;
    const { entryPointsOf, mostChangedIn, mostUsedIn } = model.findings;
    const [showsAll, setShowsAll] = React.useState(false);
    const later = (now: string): string => (model.isIndexing ? 'This follows when the index is complete.' : now);
    const mostUsed = (title: string, key: 'types' | 'functions', noun: string): React.ReactNode => (
        <Section<MostUsed> title={title} finding={mostUsedIn} waiting={later('Counting the uses…')}>
            {value =>
                value[key].length === 0 ? (
                    <Note>ECB has found no certain use of a {noun} that this tree defines.</Note>
                ) : (
                    <ol>
                        {value[key].map((symbol, at) => (
                            <Row key={at} {...props} definition={symbol} alternatives={symbol.alternatives}>
                                <Link hint="List the references" onFollow={() => links.run('ecb.find.references', symbol)}>
                                    {counted(symbol.uses, 'use')}
                                    <span> in {counted(symbol.usingFiles, 'file')}</span>
                                </Link>
                            </Row>
                        ))}
                    </ol>
                )
            }
        </Section>
    );
    return (
        <div role="group" aria-label="Where to start" className="ecb-overview-section">
            <div className="ecb-overview-heading">
                <h2>Where to start</h2>
            </div>
            <div className="ecb-overview-lists">
                <Section title="Entry points" finding={entryPointsOf} waiting="Reading the tree…">
                    {(points, isIndexing) => (
                        <>
                            {points.length === 0 && (
                                <Note>
                                    {isIndexing
                                        ? 'Reading the tree…'
                                        : 'ECB has found no main function, no public header, and no manifest that names a program or an export.'}
                                </Note>
                            )}
                            <ol>
                                {points.slice(0, showsAll ? undefined : FIRST_ENTRY_POINTS).map((point, at) => (
                                    <Row key={at} {...props} definition={point}>
                                        <span title={point.why}>{visibleText(point.why)}</span>
                                    </Row>
                                ))}
                            </ol>
                            {points.length > FIRST_ENTRY_POINTS && (
                                <button aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
                                    {showsAll ? 'Show fewer' : `Show ${points.length - FIRST_ENTRY_POINTS} more`}
                                </button>
                            )}
                        </>
                    )}
                </Section>
                <Section title="Most changed in the last year" finding={mostChangedIn} waiting={later('Reading the history…')}>
                    {({ files, absence }) =>
                        absence ? (
                            <Note>{absence}</Note>
                        ) : (
                            <ol>
                                {files.map(file => (
                                    <Row key={file.path} {...props} definition={file}>
                                        <Link hint="Show the log" onFollow={() => links.run('ecb.vc.log', uriOf(file.path))}>
                                            {counted(file.commits, 'commit')}
                                        </Link>
                                    </Row>
                                ))}
                            </ol>
                        )
                    }
                </Section>
                {mostUsed('Most used types', 'types', 'type')}
                {mostUsed('Most used functions', 'functions', 'function')}
            </div>
            <Note>
                A use is a reference that certainly means the symbol, and that lies in the tree's own source and not in its tests.
                At most {MAX_RANKED_USES_IN_FILE} uses in one file count for the order.
            </Note>
        </div>
    );
}

/** A definition or a file with its place. The children say why it is listed. */
function Row({
    tree,
    links,
    looks,
    definition,
    alternatives,
    children
}: React.PropsWithChildren<Props & { definition: Definition; alternatives?: number }>): React.ReactNode {
    const uri = uriOf(definition.path);
    const isFile = definition.specifier === 'file';
    const path = visibleText(tree.relative(uri)?.toString() ?? definition.path);
    const place = isFile && definition.name === uri.path.base ? path.slice(0, Math.max(0, path.lastIndexOf('/'))) : path;
    return (
        <li>
            <span className={isFile ? codicon('file-code') : looks.lookOf(definition).icon} aria-hidden />
            <Link
                className="ecb-overview-name"
                hint={isFile ? path : `${path}:${definition.line + 1}`}
                onFollow={() => links.openDefinition(definition)}
            >
                {visibleText(qualifiedName(definition))}
            </Link>
            <small title={alternatives ? `${path}, or ${counted(alternatives, 'other definition')} in other builds` : path}>
                <bdi>{alternatives ? `${place} or ${alternatives} more` : place}</bdi>
            </small>
            <span className="ecb-overview-reason">{children}</span>
        </li>
    );
}
