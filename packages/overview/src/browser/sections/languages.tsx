import { HUES } from '@ecb/core/lib/common/diagram/category-hues';
import type { Survey } from '@ecb/index/lib/model/overview';
import { counted } from '@ecb/index/lib/support/wording';
import { URI } from '@theia/core';
import * as React from '@theia/core/shared/react';
import { percentage, roundedCount } from '../../common/overview-wording';
import { OverviewLinks } from '../overview-links';
import { Link } from './section';

/** A language has the same hue here as on the map. */
function languageColour(rank: number): string {
    return rank < HUES.length ? `oklch(0.68 0.13 ${HUES[rank]})` : 'oklch(0.65 0 0)';
}

const FIRST_LANGUAGES = 5;

interface Props {
    tree: URI;
    languages: Survey['languages'];
    links: OverviewLinks;
}

/** A bar that shows each language's share of the lines, with a legend that leads to the map. */
export function Languages({ tree, languages, links }: Props): React.ReactNode {
    const linesOf = (some: Survey['languages']): number => some.reduce((sum, { lines }) => sum + lines, 0);
    const total = linesOf(languages);
    const [showsAll, setShowsAll] = React.useState(false);
    const first = languages.slice(0, languages.length > FIRST_LANGUAGES + 1 ? FIRST_LANGUAGES : undefined);
    const others = languages.slice(first.length);
    return (
        <div role="group" aria-label="Languages" className="ecb-overview-languages">
            <div aria-hidden>
                {first.map(({ id, lines }, at) => (
                    <span key={id} style={{ flexGrow: lines, background: languageColour(at) }} />
                ))}
                {others.length > 0 && <span style={{ flexGrow: linesOf(others), background: languageColour(Infinity) }} />}
            </div>
            <ul>
                {(showsAll ? languages : first).map(({ id, name, files, lines }, at) => (
                    <li key={id}>
                        <Link
                            hint={`${counted(lines, 'line')} in ${counted(files, 'file')}. Show on the map`}
                            onFollow={() => links.leaveFor('ecb.map.treemap', tree, { colouring: 'language' })}
                        >
                            <i style={{ background: languageColour(at) }} />
                            {name}{' '}
                            <small>
                                {percentage(lines, total)} · {roundedCount(lines)}
                            </small>
                        </Link>
                    </li>
                ))}
                {others.length > 0 && !showsAll && (
                    <li>
                        <button aria-expanded={false} onClick={() => setShowsAll(true)}>
                            <i style={{ background: languageColour(Infinity) }} />
                            {others.length} others <small>{percentage(linesOf(others), total)}</small>
                        </button>
                    </li>
                )}
            </ul>
        </div>
    );
}
