import { ACCESSES } from '@ecb/index/lib/model/answers';
import { isOSX } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { extentOf, obstacleTo, tickedFiles } from '../../common/rename/rename-plan';
import { GROUPINGS } from '../../common/results/arrangement';
import { ResultSet } from '../../common/results/result-set';
import { APPLY_RENAME, DISCARD_RENAME, FILTER_BY_ACCESS, GROUP_BY, TOGGLE_TESTS } from './uses-commands';

interface ControlsProps {
    set: ResultSet;
    isRenaming: boolean;
    run: (command: string, argument?: string) => void;
}

/** What stands between the summary of a results list and its rows: the caveat, and the buttons. */
export function ResultsControls(props: ControlsProps): React.ReactNode {
    const { caveat, listsUses, alternative, newName } = props.set.options;
    return (
        <>
            {caveat && (
                <p role="note" className="ecb-results-caveat">
                    <span className={codicon('info')} aria-hidden />
                    {caveat}
                </p>
            )}
            {(listsUses || alternative) && (
                <div className="ecb-results-controls">
                    {newName ? <RenameButtons {...props} /> : listsUses && props.set.count > 0 && <Filters {...props} />}
                    {listsUses && props.set.count > 0 && <Groupings {...props} />}
                    {alternative && (
                        <Button className="ecb-results-link" title={alternative.tooltip} onClick={() => alternative.run()}>
                            {alternative.label}
                        </Button>
                    )}
                </div>
            )}
        </>
    );
}

function Filters({ set, run }: ControlsProps): React.ReactNode {
    const { access: chosen, leavesOutTests } = set.view;
    const counts = set.countsByAccess();
    return (
        <>
            <div role="group" aria-label="Access">
                <Button aria-pressed={!chosen} onClick={() => run(FILTER_BY_ACCESS, 'all')}>
                    all
                </Button>
                {ACCESSES.filter(access => counts.has(access) || access === chosen).map(access => (
                    <Button
                        key={access}
                        aria-pressed={access === chosen}
                        onClick={() => run(FILTER_BY_ACCESS, access === chosen ? 'all' : access)}
                    >
                        {access} <span className="ecb-results-count">{(counts.get(access) ?? 0).toLocaleString('en')}</span>
                    </Button>
                ))}
            </div>
            {set.files.some(file => file.isTest) && (
                <Button aria-pressed={leavesOutTests} onClick={() => run(TOGGLE_TESTS)}>
                    without tests
                </Button>
            )}
        </>
    );
}

function Groupings({ set, run }: ControlsProps): React.ReactNode {
    return (
        <div role="group" aria-label="Group by">
            <span aria-hidden>Group by</span>
            {GROUPINGS.map(grouping => (
                <Button key={grouping} aria-pressed={grouping === set.view.grouping} onClick={() => run(GROUP_BY, grouping)}>
                    {grouping}
                </Button>
            ))}
        </div>
    );
}

function RenameButtons({ set, isRenaming, run }: ControlsProps): React.ReactNode {
    const extent = extentOf(tickedFiles(set));
    if (set.isApplied) {
        return <span role="status">Renamed {extent}. Undo in any of them takes back all.</span>;
    }
    const obstacle = obstacleTo(set);
    return (
        <div>
            <Button
                className="ecb-results-main"
                disabled={isRenaming || obstacle !== undefined}
                title={isOSX ? 'Cmd+Enter' : 'Ctrl+Enter'}
                onClick={() => run(APPLY_RENAME)}
            >
                {isRenaming ? 'Renaming' : 'Rename'} {extent}
            </Button>
            <Button disabled={isRenaming} onClick={() => run(DISCARD_RENAME)}>
                Discard
            </Button>
            {!set.isRunning && obstacle && <span>{obstacle}</span>}
        </div>
    );
}

/** The buttons are left out of the Tab order, because a tree keeps the focus on its rows. The keyboard uses their commands. */
function Button(props: React.ButtonHTMLAttributes<HTMLButtonElement>): React.ReactNode {
    return <button tabIndex={-1} {...props} />;
}
